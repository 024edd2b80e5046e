// What every page does: clears the device of anyone else's changes, says which figures scroll, and gets its styles.

import "./device.js";
import { watchDrawings } from "./drawings.js";
import { find } from "./elements.js";
import { RETRY_MS } from "./server.js";

/** @param {Element} link A style sheet that did not arrive. */
function fetchAgain(link) {
  const fresh = /** @type {Element} */ (link.cloneNode());
  fresh.addEventListener("error", () => setTimeout(() => fetchAgain(fresh), RETRY_MS));
  link.replaceWith(fresh);
}

watchDrawings(document);
// The styles are what keep the clock, and any warning, in view.
if (!getComputedStyle(document.body).getPropertyValue("--ink")) fetchAgain(find(document, "[rel=stylesheet]"));
