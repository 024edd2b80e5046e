// The page of questions: sums up its parts, and does not let the student leave an unsaved one unawares.

import "./page.js";
import { startClock } from "./clock.js";
import { isEvicted, waitingAnswers, waitingPhotos } from "./device.js";
import { find, findAll, write } from "./elements.js";
import { leave, noteReached, onPress, signOut } from "./leaving.js";
import { showAnswered } from "./outline.js";
import { Part } from "./part.js";
import { Photos } from "./photos.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("paper"));
const summary = find(form, "#summary");
const onward = find(form, "#onward");
const parts = findAll(form, ".part").map((element) => new Part(element, summarise));
const places = findAll(form, ".photos").map((element) => new Photos(element, summarise));
const entries = [...parts, ...places];
const unsaved = () => entries.filter((entry) => !entry.isSaved);
const saveAll = () => Promise.all(entries.map((entry) => entry.save()));
/** @type {import("./clock.js").Standing["state"]} */
let attemptState = "under-way";
let isSigningOut = false;

/** @param {(Part | Photos)[]} listed */
const labelsOf = (listed) => listed.map((entry) => entry.label).join(", ");

function summarise() {
  /** @param {Part} part */
  const hasPhoto = (part) => places.some(({ place, ids }) => place === part.label && ids.length > 0);
  const answered = new Set(parts.filter((part) => part.saved.trim() || hasPhoto(part)).map((part) => part.label));
  showAnswered(answered);
  const failed = entries.filter((entry) => entry.isInTrouble);
  let text = `All saved · ${answered.size} of ${parts.length} done`;
  if (unsaved().length > 0) text = "Saving…";
  if (failed.length > 0) text = `Not saved: ${labelsOf(failed)}`;
  if (failed.length > 0 && attemptState === "over") text = `Last change came too late: ${labelsOf(failed)}`;
  if (attemptState === "shut-out") text = "Signed out, so nothing is being saved";
  write(summary, text);
  summary.className = failed.length > 0 || attemptState === "shut-out" ? "bad" : "";
}

/**
 * Once nothing more can be saved, an unsaved change holds nobody back.
 * @returns {Promise<boolean>} Whether the student may go on. If not, they are shown why.
 */
async function saveBeforeLeaving() {
  if (attemptState === "under-way") await saveAll();
  const [first] = attemptState === "under-way" ? unsaved() : [];
  first?.element.scrollIntoView({ block: "center" });
  first?.box.focus({ preventScroll: true });
  return !first;
}

/** @param {import("./clock.js").Standing} standing */
function follow(standing) {
  attemptState = standing.state;
  noteReached();
  if (standing.state === "over") {
    for (const part of parts) part.close(standing.answers[part.label]);
    // Anything unsaved stays on the screen, to be shown to the invigilator, and goes if they give more time.
    if (unsaved().length === 0) location.assign("/");
  } else if (standing.state === "under-way") {
    for (const part of parts) part.isClosed = false;
    if (unsaved().some((entry) => entry.isInTrouble)) saveAll();
  }
  for (const control of findAll(form, ".bar .while-open")) control.hidden = attemptState !== "under-way";
  onward.hidden = attemptState === "under-way";
  write(onward, attemptState === "over" ? "See your receipt" : "Sign in again");
  summarise();
}

/** @type {Record<string, () => unknown>} */
const actions = {
  stay: saveBeforeLeaving,
  review: async () => (await saveBeforeLeaving()) && leave("/submit"),
  "sign-out": async () => {
    if (!(await saveBeforeLeaving())) return;
    isSigningOut = true;
    await (attemptState === "shut-out" ? leave("/") : signOut(attemptState === "over"));
  },
};
for (const [value, action] of Object.entries(actions)) {
  for (const button of findAll(document, `[name=then][value=${value}]`)) onPress(button, action);
}
onPress(onward, () => leave("/"));

addEventListener("online", saveAll);
document.addEventListener("visibilitychange", saveAll);
addEventListener("beforeunload", (event) => {
  // The next page shows, or sends, what the device has kept.
  const isHandedOn = attemptState !== "under-way" && (isSigningOut || unsaved().every((entry) => entry.isKept));
  if (unsaved().length === 0 || isEvicted || isHandedOn) return;
  event.preventDefault();
  event.returnValue = true;
});

const waiting = waitingAnswers();
for (const part of parts) {
  const answer = waiting.get(part.label);
  // What was typed before the page had all arrived is newer than what waits.
  if (answer && part.isSaved) part.resume(answer);
  part.hasFailed ||= !part.clash.hidden;
  if (!part.isSaved) part.changed();
}
summarise();
waitingPhotos().then((photos) => {
  for (const photo of photos) places.find(({ place }) => place === photo.place)?.resume(photo);
});
startClock(follow);
// This comes last, so that a browser which fails at any of the above still says that it is not saving.
for (const warning of findAll(document, ".unscripted")) warning.remove();
