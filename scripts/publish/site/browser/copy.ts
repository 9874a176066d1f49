const SHOWN_MS = 2000;

export function setUpCopying(): void {
  for (const button of document.querySelectorAll<HTMLElement>("button.copy")) {
    let timer: number | undefined;
    button.addEventListener("click", () => {
      void copy(textFor(button)).then((isCopied) => {
        button.textContent = isCopied ? "Copied" : "Not copied";
        clearTimeout(timer);
        timer = setTimeout(() => (button.textContent = "Copy"), SHOWN_MS);
      });
    });
  }
}

/** The whole text, including hidden experimental lines. */
function textFor(button: HTMLElement): string {
  const { json } = button.dataset;
  if (json !== undefined) return JSON.parse(json) as string;
  return button.closest("figure")?.querySelector("pre")?.textContent ?? "";
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Plain HTTP has no other way.
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return isCopied;
}
