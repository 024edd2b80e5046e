// The receipt: owns up to changes that never arrived, and goes back to the questions if extra time is given.

import { erase, waitingAnswers, waitingPhotos } from "./device.js";
import { find, findAll, make } from "./elements.js";

const tooLate = find(document, "#too-late");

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

if (tooLate.dataset.ending === "time-up") {
  import("./clock.js").then(({ attempt }) => attempt.addEventListener("under-way", () => location.assign("/")));
}
