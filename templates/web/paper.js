// The page of questions: sums up its parts, and does not let the student leave an unsaved one unawares.

import { attempt } from "./clock.js";
import { isEvicted, waitingAnswers, waitingPhotos } from "./device.js";
import { find, findAll, write } from "./elements.js";
import { showAnswered } from "./outline.js";
import { Part } from "./part.js";
import { Photos } from "./photos.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("paper"));
const summary = find(form, "#summary");
const parts = findAll(form, ".part").map((element) => new Part(element, summarise));
const places = findAll(form, ".photos").map((element) => new Photos(element, summarise));
const unsaved = () => [...parts, ...places].filter((entry) => !entry.isSaved);
const saveAll = () => Promise.all([...parts, ...places].map((entry) => entry.save()));
let isPosting = false;

function summarise() {
  /** @param {Part} part */
  const hasPhoto = (part) => places.some(({ place, ids }) => place === part.label && ids.length > 0);
  const answered = new Set(parts.filter((part) => part.saved.trim() || hasPhoto(part)).map((part) => part.label));
  showAnswered(answered);
  const failed = unsaved().filter((entry) => entry.hasFailed);
  let text = `All saved · ${answered.size} of ${parts.length} done`;
  if (unsaved().length > 0) text = "Saving…";
  if (failed.length > 0) text = `Not saved: ${failed.map((entry) => entry.label).join(", ")}`;
  write(summary, text);
  summary.className = failed.length > 0 ? "bad" : "";
}

form.addEventListener("submit", async (event) => {
  if (isPosting) return;
  event.preventDefault();
  const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
  await saveAll();
  const [first] = unsaved();
  if (first) {
    first.element.scrollIntoView({ block: "center" });
    first.box.focus({ preventScroll: true });
  } else if (button && button.value !== "stay") {
    // A form ignores a new submission until the event of the last one is over.
    setTimeout(() => {
      isPosting = true;
      form.requestSubmit(button);
      isPosting = false;
    });
  }
});

addEventListener("online", saveAll);
document.addEventListener("visibilitychange", saveAll);
addEventListener("beforeunload", (event) => {
  if (unsaved().length > 0 && !isEvicted) event.preventDefault();
});

// Anything unsaved stays on the screen, to be shown to the invigilator, and goes if they give more time.
attempt.addEventListener("over", () => {
  if (unsaved().length === 0) location.assign("/");
});
attempt.addEventListener("under-way", () => {
  if (unsaved().some((entry) => entry.hasFailed)) saveAll();
});

const waiting = waitingAnswers();
for (const part of parts) {
  const answer = waiting.get(part.label);
  // What was typed before this script arrived is newer than what waits.
  if (answer && part.isSaved) part.resume(answer);
  part.hasFailed ||= !part.clash.hidden;
  if (!part.isSaved) part.changed();
}
summarise();
waitingPhotos().then((photos) => {
  for (const photo of photos) places.find(({ place }) => place === photo.place)?.resume(photo);
});
