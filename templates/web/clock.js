// Shows the time left. It decides nothing: only the server's clock ends an attempt.

const WARNING_SECONDS = 300;

const face = document.getElementById("clock");
// Unlike performance.now(), the date keeps going while a phone sleeps.
let deadline = Infinity;

/** @returns {number} Infinity where the exam has no clock. */
export function secondsLeft() {
  return Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
}

/** @param {number} seconds What the server has just said is left. */
export function setClock(seconds) {
  // The server rounds up, and the clock should never promise more than there is.
  if (Math.abs(secondsLeft() - seconds) > 2) deadline = Date.now() + (seconds - 1) * 1000;
  show();
}

function show() {
  if (!face) return;
  const left = secondsLeft();
  const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  const time = hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${String(seconds).padStart(2, "0")} s`;
  face.textContent = left > 0 ? `${time} left` : "Time is up";
  face.classList.toggle("bad", left <= WARNING_SECONDS);
}

if (face) {
  setClock(Number(face.dataset.seconds));
  setInterval(show, 500);
}
