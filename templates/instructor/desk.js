// What every instructor's page does: a form is not sent twice by a double click, and wide figures can be scrolled.

import { watchDrawings } from "/assets/drawings.js";

const DOUBLE_CLICK_MS = 1000;

/** @type {WeakMap<EventTarget, number>} */
const sentAt = new WeakMap();

window.addEventListener("submit", (event) => {
  // A form that a script sends for itself has already been stopped.
  if (event.defaultPrevented || !event.target) return;
  const source = event.submitter ?? event.target;
  if (event.timeStamp - (sentAt.get(source) ?? -Infinity) < DOUBLE_CLICK_MS) event.preventDefault();
  else sentAt.set(source, event.timeStamp);
});

watchDrawings(document);
