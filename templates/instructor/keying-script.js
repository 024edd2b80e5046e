// A script that is being keyed in: each box says how it was read, and what is not saved survives a reload.

import { find, findAll, write } from "/assets/elements.js";

const PAUSE_MS = 150;

/** @param {HTMLInputElement} box */
async function sayHowItReads(box) {
  const form = find(document, "#keying");
  const { paper = "", reading } = form.dataset;
  const [text, note] = [box.value, find(form, `#${box.id}-read`)];
  const query = new URLSearchParams({ paper, part: box.dataset.box ?? "", text });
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

/** Call it for each form that the page comes to have. */
export function watchScript() {
  const form = document.getElementById("keying");
  const { script, saved, resent } = form?.dataset ?? {};
  if (saved) withStorage((storage) => storage.removeItem(saved));
  if (!form || !script) return;
  const boxes = /** @type {HTMLInputElement[]} */ (findAll(form, "[data-box]"));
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
  // Each of these links leads to the script as it is stored.
  for (const link of findAll(document, "[data-discard]")) {
    link.addEventListener("click", () => withStorage((storage) => storage.removeItem(script)));
  }
  for (const box of boxes) {
    let pause = 0;
    box.addEventListener("input", () => {
      keep();
      clearTimeout(pause);
      pause = window.setTimeout(() => box.isConnected && sayHowItReads(box), PAUSE_MS);
    });
  }
}
