// What every page does: looks after what waits on the device, and says which figures scroll.

import { erase, isAnyWaiting, waitingAnswers, waitingPhotos } from "./device.js";
import { find, findAll, make } from "./elements.js";

for (const drawing of findAll(document, ".drawing")) {
  new ResizeObserver(() => {
    const fits = drawing.scrollWidth <= drawing.clientWidth;
    drawing.tabIndex = fits ? -1 : 0;
    drawing.nextElementSibling?.toggleAttribute("hidden", fits);
  }).observe(drawing);
}

// The review lists only what the server has, so it must not be submitted over changes that still wait.
const waiting = document.getElementById("waiting");
if (waiting) {
  const check = async () => {
    const isWaiting = await isAnyWaiting();
    waiting.hidden = !isWaiting;
    find(document, "#submit").disabled = isWaiting;
  };
  for (const event of ["pageshow", "storage", "focus"]) addEventListener(event, check);
  check();
}

const tooLate = document.getElementById("too-late");
if (tooLate) {
  /** @type {(place: string, what: string) => void} */
  const list = (place, what) => {
    find(tooLate, "dl").append(make("dt", {}, place), make("dd", { className: "typed" }, what));
    tooLate.hidden = false;
  };
  const saved = new Map(findAll(document, "[data-saved]").map(({ dataset }) => [dataset.part, dataset.saved]));
  // A change may have arrived although its reply did not.
  for (const [label, { text }] of waitingAnswers()) if (text !== saved.get(label)) list(label, text || "(cleared)");
  waitingPhotos().then((photos) => photos.forEach(({ place }) => list(place.replace("-", " "), "A photo, unless it is shown below")));

  const signOut = /** @type {HTMLFormElement} */ (document.querySelector("form[action='/sign-out']"));
  signOut.addEventListener("submit", async (event) => {
    event.preventDefault();
    await erase();
    signOut.submit();
  });
}
