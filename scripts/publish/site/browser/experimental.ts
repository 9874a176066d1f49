import { Stored } from "./stored.js";

const choice = new Stored("localStorage", "confdoc-experimental");

export function hidesExperimental(): boolean {
  return choice.get() === "hidden";
}

export function restoreSwitch(): void {
  document.documentElement.classList.toggle("hides-experimental", hidesExperimental());
}

export function setUpSwitch(): void {
  // A format with nothing experimental has no switch.
  const input = document.querySelector<HTMLInputElement>(".switch input");
  if (!input) return;
  const show = (): void => {
    restoreSwitch();
    input.checked = hidesExperimental();
  };
  input.addEventListener("change", () => {
    choice.set(input.checked ? "hidden" : "shown");
    show();
  });
  choice.watch(show);
  show();
}
