// The receipt: owns up to changes that never arrived, and goes back to the questions if extra time is given.

import "./page.js";
import { startClock } from "./clock.js";
import { waitingAnswers, waitingPhotos } from "./device.js";
import { find, findAll, make } from "./elements.js";
import { whatStands } from "./late.js";
import { onPress, signOut } from "./leaving.js";

const tooLate = find(document, "#too-late");

/** @type {(place: string, ...what: (Node | string)[]) => void} */
const list = (place, ...what) => {
  find(tooLate, "dl").append(make("dt", {}, place), make("dd", {}, ...what));
  tooLate.hidden = false;
};
const stored = new Map(findAll(document, "[data-saved]").map(({ dataset }) => [dataset.part, dataset.saved]));
for (const [label, { text }] of waitingAnswers()) {
  const saved = stored.get(label) ?? "";
  // A change may have arrived although its reply did not.
  if (text.trim() === saved.trim()) continue;
  list(label, whatStands(saved, text), make("blockquote", { className: "typed" }, text));
}
waitingPhotos().then((photos) => photos.forEach(({ place }) => list(place.replace("-", " "), "A photo, unless it is shown below")));

onPress(find(document, "#sign-out"), () => signOut(true));
if (tooLate.dataset.ending === "time-up") startClock(({ state }) => state === "under-way" && location.assign("/"));
