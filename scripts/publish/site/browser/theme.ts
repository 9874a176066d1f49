import { element } from "./page.js";
import { Stored } from "./stored.js";

const choice = new Stored("localStorage", "confdoc-theme");
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const chosen = choice.get();
  return chosen === "dark" || (chosen !== "light" && systemIsDark.matches);
}

export function restoreTheme(): void {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
}

export function setUpTheme(): void {
  const button = element("button.theme", HTMLButtonElement);
  const show = (): void => {
    restoreTheme();
    button.setAttribute("aria-pressed", String(isDark()));
  };
  button.addEventListener("click", () => {
    // Going back to the system's theme is going back to following the system.
    const other = isDark() ? "light" : "dark";
    choice.set(isDark() === systemIsDark.matches ? other : "system");
    show();
  });
  systemIsDark.addEventListener("change", show);
  choice.watch(show);
  show();
}
