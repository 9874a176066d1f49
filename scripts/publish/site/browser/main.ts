import { setUpCopying } from "./copy.js";
import { restoreSwitch, setUpSwitch } from "./experimental.js";
import { setUpSearch } from "./search-box.js";
import { restoreTheme, setUpTheme } from "./theme.js";
import { setUpTooltips } from "./tooltips.js";
import { setUpTree } from "./tree.js";

// This runs in the head, so the first paint already has the reader's choices.
document.documentElement.classList.add("has-script");
restoreTheme();
restoreSwitch();

document.addEventListener("DOMContentLoaded", () => {
  setUpTheme();
  setUpSwitch();
  setUpSearch();
  setUpCopying();
  setUpTooltips();
  setUpTree();
  // A site does not know its own address until it is served.
  const modeline = document.querySelector<HTMLElement>("[data-address]");
  if (modeline && location.protocol.startsWith("http"))
    modeline.textContent = new URL(modeline.dataset.address ?? "", location.href).href;
});
