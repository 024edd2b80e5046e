// Figures that are wider than the screen.

import { findAll } from "./elements.js";

/**
 * While a figure in `parent` scrolls, its caption says so and the keyboard can reach it.
 * @param {ParentNode} parent
 */
export function watchDrawings(parent) {
  for (const drawing of findAll(parent, ".drawing")) {
    new ResizeObserver(() => {
      const fits = drawing.scrollWidth <= drawing.clientWidth;
      drawing.tabIndex = fits ? -1 : 0;
      drawing.previousElementSibling?.toggleAttribute("hidden", fits);
    }).observe(drawing);
  }
}
