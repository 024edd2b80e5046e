// Doing what a key does in the form that is being keyed in, for keys that were pressed before the form was there.

import { findAll } from "/assets/elements.js";

/** A key's name, with `Shift+` before a shifted Tab or Enter, or else `Text+` and what was typed or pasted. @typedef {string} Stroke */

export const TEXT = "Text+";

/** How far each key moves among the boxes. @type {Record<Stroke, number>} */
export const STEPS = { Enter: 1, "Shift+Enter": -1, ArrowDown: 1, ArrowUp: -1 };

/** Every key but text that is kept for later, and how it is shown. @type {Record<Stroke, string>} */
const SIGNS = {
  Enter: " ⏎ ",
  "Shift+Enter": " ↑ ",
  ArrowDown: " ↓ ",
  ArrowUp: " ↑ ",
  Tab: " ⇥ ",
  "Shift+Tab": " ⇤ ",
  Backspace: "⌫",
  Delete: "⌦",
  ArrowLeft: "←",
  ArrowRight: "→",
  Home: "⇱",
  End: "⇲",
};

export const boxes = () => /** @type {HTMLInputElement[]} */ (findAll(document, "#keying [data-box]"));

/**
 * @param {KeyboardEvent} event
 * @returns {Stroke | null} Nothing for a shortcut, or a key that does nothing in a form.
 */
export function strokeOf({ key, shiftKey, ctrlKey, altKey, metaKey, isComposing }) {
  // Windows reports AltGr as Ctrl and Alt.
  if (isComposing || metaKey || (ctrlKey && !altKey)) return null;
  if (key.length === 1) return TEXT + key;
  if (altKey) return null;
  return [shiftKey ? `Shift+${key}` : key, key].find((stroke) => stroke in SIGNS) ?? null;
}

/** @param {Stroke[]} strokes */
export const shown = (strokes) => strokes.map((stroke) => SIGNS[stroke] ?? stroke.slice(TEXT.length)).join("");

/** @param {HTMLElement} [control] */
export function enter(control) {
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}

/**
 * @param {HTMLInputElement} box
 * @param {Stroke} stroke
 */
function edit(box, stroke) {
  const start = box.selectionStart ?? 0;
  const end = box.selectionEnd ?? 0;
  const before = start === end ? Math.max(start - 1, 0) : start;
  const after = start === end ? end + 1 : end;
  const caret = { ArrowLeft: before, ArrowRight: after, Home: 0, End: box.value.length }[stroke];
  if (caret !== undefined) return box.setSelectionRange(caret, caret);
  if (stroke === "Backspace") box.setRangeText("", before, end, "end");
  else if (stroke === "Delete") box.setRangeText("", start, after, "end");
  else box.setRangeText(stroke.slice(TEXT.length), start, end, "end");
  box.dispatchEvent(new Event("input"));
}

/**
 * @param {Stroke} stroke
 * @returns {boolean} Whether it is a key that sends the form.
 */
export function carryOut(stroke) {
  const all = boxes();
  // Tab goes on from the last box to the button that sends the form.
  const controls = findAll(document, "#keying :is([data-box], button)");
  const at = controls.findIndex((control) => control === document.activeElement);
  if (stroke === "Enter" && at >= all.length - 1) return true;
  if (stroke === `${TEXT} ` && at >= all.length) return true;
  if (stroke === "Tab") enter(controls[at + 1]);
  else if (stroke === "Shift+Tab") enter(controls[at - 1]);
  else if (stroke in STEPS) enter(all[at + STEPS[stroke]]);
  else if (all[at]) edit(all[at], stroke);
  return false;
}
