// Keying in: Enter and the arrows move between boxes, each says how it was read, and an unsaved script survives a reload.

import { find, findAll, write } from "/assets/elements.js";

const PAUSE_MS = 150;

const form = find(document, "#keying");
const boxes = /** @type {HTMLInputElement[]} */ (findAll(form, "[data-box]"));
const { script, saved, paper, reading, resent } = form.dataset;

form.addEventListener("keydown", (event) => {
  const at = boxes.findIndex((box) => box === event.target);
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (at < 0 || !step || event.isComposing) return;
  // A key that is held down runs to the last box, and must not save from there.
  if (event.key === "Enter" && at + step === boxes.length && !event.repeat) return;
  event.preventDefault();
  boxes[at + step]?.focus();
  boxes[at + step]?.select();
});

/** @param {HTMLInputElement} box */
async function sayHowItReads(box) {
  const [text, note] = [box.value, find(form, `#${box.id}-read`)];
  const query = new URLSearchParams({ paper, part: box.dataset.box, text });
  /** @type {{said: string, is_bad: boolean}} */
  const read = await fetch(`${reading}?${query}`)
    .then((reply) => reply.json())
    .catch(() => ({ said: "The server does not answer. What you typed is kept.", is_bad: true }));
  if (box.value !== text) return;
  write(note, read.said);
  note.classList.toggle("bad", read.is_bad);
}

/**
 * A browser may refuse storage, and keying in works without it.
 * @param {(storage: Storage) => void} use
 */
function withStorage(use) {
  try {
    use(sessionStorage);
  } catch {
    // Only a reload would then lose anything.
  }
}

if (saved) withStorage((storage) => storage.removeItem(saved));
if (script) {
  // What the draft saw is kept with it, so that it cannot replace a colleague's later work unawares.
  const fields = [find(form, "[name=seen]"), ...boxes];
  const typed = () => JSON.stringify(fields.map((field) => field.value));
  const keep = () => withStorage((storage) => storage.setItem(script, typed()));
  if (resent !== undefined) keep();
  withStorage((storage) => {
    const draft = storage.getItem(script);
    if (!draft || draft === typed()) return;
    /** @type {string[]} */
    const values = JSON.parse(draft);
    fields.forEach((field, at) => (field.value = values[at]));
    boxes.forEach(sayHowItReads);
    find(document, "#restored").hidden = false;
  });
  for (const box of boxes) {
    let pause = 0;
    box.addEventListener("input", () => {
      keep();
      clearTimeout(pause);
      pause = window.setTimeout(() => sayHowItReads(box), PAUSE_MS);
    });
  }
}
