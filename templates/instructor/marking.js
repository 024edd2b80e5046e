// Marking by keyboard. The keys act only in the mark's box, so they never get in the way of typing a note.

import { find, findAll, write } from "/assets/elements.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("marking"));
const box = find(form, "[name=marks]");
const points = /** @type {HTMLInputElement[]} */ (findAll(form, "[data-marks]"));
let isUnsaved = form.dataset.resent !== undefined;

/** @type {(marks: number) => number} */
const rounded = (marks) => Math.round(marks * 100) / 100;

/** @param {number} marks */
function give(marks) {
  box.value = String(rounded(Math.min(marks, Number(form.dataset.worth))));
  box.focus();
  box.select();
  isUnsaved = true;
}

const sumOfTicks = () => points.reduce((sum, point) => sum + (point.checked ? Number(point.dataset.marks) : 0), 0);

/**
 * A mark that was saved with no ticks says nothing of which points it was for, so a further tick never lowers it.
 * @param {HTMLInputElement} point The one that has just been ticked or unticked.
 */
function followTicks(point) {
  const { given } = form.dataset;
  const keepsGiven = point.checked && box.value === given && rounded(sumOfTicks()) < Number(given);
  give(keepsGiven ? Number(given) : sumOfTicks());
  const why = `The ticks add up to only ${rounded(sumOfTicks())}, so the saved mark of ${given} stays. To lower it, type the new mark.`;
  write(find(form, "#unsaved"), keepsGiven ? why : "");
}

/** @param {string} id */
function leaveFor(id) {
  if (isUnsaved) write(find(form, "#unsaved"), "This mark is not saved. Enter saves it, and Esc drops it.");
  else document.getElementById(id)?.click();
}

/** @type {Record<string, () => void>} */
const KEYS = {
  ArrowDown: () => leaveFor("next"),
  ArrowUp: () => leaveFor("previous"),
  "=": () => give(Infinity),
  Escape() {
    form.reset();
    box.select();
    isUnsaved = false;
    write(find(form, "#unsaved"), "");
  },
  " "() {
    if (!points.length) return;
    for (const point of points) point.checked = "found" in point.dataset;
    give(sumOfTicks());
  },
};

box.addEventListener("keydown", (event) => {
  const point = points.find(({ name }) => /\D/.test(event.key) && name === `point-${event.key.toUpperCase()}`);
  const act = point ? () => point.click() : KEYS[event.key];
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act();
});
form.addEventListener("input", () => (isUnsaved = true));
for (const point of points) point.addEventListener("change", () => followTicks(point));
box.select();
