// What every page does: clears the device of anyone else's changes, and says which figures scroll.

import "./device.js";
import { findAll } from "./elements.js";

for (const drawing of findAll(document, ".drawing")) {
  new ResizeObserver(() => {
    const fits = drawing.scrollWidth <= drawing.clientWidth;
    drawing.tabIndex = fits ? -1 : 0;
    drawing.previousElementSibling?.toggleAttribute("hidden", fits);
  }).observe(drawing);
}
