// Shows the time left, and keeps asking the server for it. It decides nothing: only the server's clock ends an attempt.

import { make, write } from "./elements.js";
import { RETRY_MS, call } from "./server.js";

/**
 * How the attempt stands, as the server has just said. `shut-out` means that this page is no longer signed in.
 * @typedef {{state: "under-way" | "shut-out"} | {state: "over", answers: Record<string, import("./part.js").Stored>}} Standing
 */

const WARNING_SECONDS = 300;
const ASK_EVERY_MS = 20_000;

// An exam with no clock may be given a closing time while it is being sat.
const face = document.getElementById("clock") ?? make("div", { id: "clock", hidden: true });
const news = document.getElementById("clock-news");
// Unlike performance.now(), the date keeps going while a phone sleeps.
let deadline = Infinity;
let askedAt = Date.now();
/** @type {(standing: Standing) => void} */
let tell = () => {};

/** @returns {number} Infinity where the exam has no clock. */
export function secondsLeft() {
  return Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
}

/** @param {?number} seconds What the server has just said is left. */
export function setClock(seconds) {
  if (seconds === null) deadline = Infinity;
  // The server rounds up, and the clock should never promise more than there is.
  else if (seconds === 0 || Math.abs(secondsLeft() - seconds) > 2) deadline = Date.now() + (seconds - 1) * 1000;
  showClock();
}

function showClock() {
  if (!news) return;
  const left = secondsLeft();
  face.hidden = left === Infinity;
  const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  const time = hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${String(seconds).padStart(2, "0")} s`;
  write(face, face.hidden ? "" : left > 0 ? `${time} left` : "Time is up");
  face.classList.toggle("bad", left <= WARNING_SECONDS);
  // A screen reader does not read a timer out unasked.
  const warning = left > 60 ? "Under five minutes left" : "Under one minute left";
  write(news, left > WARNING_SECONDS ? "" : left > 0 ? warning : "Time is up");
}

export async function askServer() {
  askedAt = Date.now();
  const { ok, body } = await call("GET", "/clock");
  if (ok) {
    setClock(body.seconds_left);
    tell(body.over ? { state: "over", answers: body.answers } : { state: "under-way" });
  } else if (["signed-out", "out-of-date"].includes(body.error)) {
    tell({ state: "shut-out" });
  }
}

/** @param {(standing: Standing) => void} listener Told each time that the server replies. */
export function startClock(listener) {
  tell = listener;
  face.setAttribute("role", "timer");
  news?.before(face);
  if (face.dataset.seconds) setClock(Number(face.dataset.seconds));
  addEventListener("online", askServer);
  document.addEventListener("visibilitychange", () => document.hidden || askServer());
  setInterval(() => {
    showClock();
    // The size of the gap counts, so that setting the device's clock either way prompts a question.
    if (Math.abs(Date.now() - askedAt) >= (secondsLeft() > 0 ? ASK_EVERY_MS : RETRY_MS)) askServer();
  }, 500);
}
