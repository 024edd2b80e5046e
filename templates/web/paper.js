// The page of questions: sums up its parts, and does not let the student leave an unsaved one unawares.

import { secondsLeft } from "./clock.js";
import { Part, find } from "./part.js";

/** The clock here may be a little ahead of the server's. */
const PAST_DEADLINE_MS = 3000;

const form = /** @type {HTMLFormElement} */ (document.getElementById("paper"));
const summary = find(form, "#summary");
const elements = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(".part"));
const parts = [...elements].map((element) => new Part(element, find(form, "[name=csrf]").value, summarise));
const unsaved = () => parts.filter((part) => !part.isSaved);
const saveAll = () => Promise.all(parts.map((part) => part.save()));
let isPosting = false;

function summarise() {
  const failed = unsaved().filter((part) => part.hasFailed || !part.clash.hidden);
  const answered = parts.filter((part) => part.saved.trim()).length;
  let text = `All saved · ${answered} of ${parts.length} answered`;
  if (unsaved().length > 0) text = "Saving…";
  if (failed.length > 0) text = `Not saved: ${failed.map((part) => part.label).join(", ")}`;
  if (summary.textContent !== text) summary.textContent = text;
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
  if (unsaved().length > 0) event.preventDefault();
});

// Once time is up, go to the receipt. Anything unsaved stays on the screen, to be shown to the invigilator.
setInterval(async () => {
  if (secondsLeft() > 0 || unsaved().length > 0) return;
  const reachable = await fetch("/", { method: "HEAD" }).catch(() => null);
  if (reachable?.ok && unsaved().length === 0) location.assign("/");
}, PAST_DEADLINE_MS);

// Something may have been typed before this script arrived.
for (const part of unsaved()) part.changed();
summarise();
