// Shows the time left, and keeps asking the server for it. It decides nothing: only the server's clock ends an attempt.

import { write } from "./elements.js";
import { RETRY_MS, call } from "./server.js";

const WARNING_SECONDS = 300;
const ASK_EVERY_MS = 20_000;

const face = document.getElementById("clock");
const news = document.getElementById("clock-news");
// Unlike performance.now(), the date keeps going while a phone sleeps.
let deadline = Infinity;
let askedAt = Date.now();

/** Tells of `over` and `under-way` each time that the server says which the attempt is. */
export const attempt = new EventTarget();

/** @returns {number} Infinity where the exam has no clock. */
export function secondsLeft() {
  return Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
}

/** @param {?number} seconds What the server has just said is left. */
export function setClock(seconds) {
  if (seconds === null) return;
  // The server rounds up, and the clock should never promise more than there is.
  if (Math.abs(secondsLeft() - seconds) > 2) deadline = Date.now() + (seconds - 1) * 1000;
  show();
}

function show() {
  if (!face || !news) return;
  const left = secondsLeft();
  const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  const time = hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${String(seconds).padStart(2, "0")} s`;
  write(face, left > 0 ? `${time} left` : "Time is up");
  face.classList.toggle("bad", left <= WARNING_SECONDS);
  // A screen reader does not read a timer out unasked.
  const warning = left > 60 ? "Under five minutes left" : "Under one minute left";
  write(news, left > WARNING_SECONDS ? "" : left > 0 ? warning : "Time is up");
}

async function ask() {
  askedAt = Date.now();
  const { ok, body } = await call("GET", "/clock");
  if (!ok) return;
  setClock(body.seconds_left);
  attempt.dispatchEvent(new Event(body.over ? "over" : "under-way"));
}

if (face) setClock(Number(face.dataset.seconds));
addEventListener("online", ask);
document.addEventListener("visibilitychange", () => document.hidden || ask());
setInterval(() => {
  show();
  // The size of the gap counts, so that setting the device's clock either way prompts a question.
  if (Math.abs(Date.now() - askedAt) >= (secondsLeft() > 0 ? ASK_EVERY_MS : RETRY_MS)) ask();
}, 500);
