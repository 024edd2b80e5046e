// Keying in: Enter and the arrows move between boxes, and each form takes the last one's place with no page load, so
// that keys pressed while the server answers are not lost. A typist looks at the script and not at the screen, so
// after a refusal or a warning no key is taken until they show that they have seen it.

import { fieldsOf, find, make, write } from "/assets/elements.js";
import { STEPS, TEXT, boxes, carryOut, enter, shown, strokeOf } from "./keying-keys.js";
import { watchScript } from "./keying-script.js";

/** @typedef {import("./keying-keys.js").Stroke} Stroke */

/** The keys pressed since a form was sent, while its reply is awaited. @type {Stroke[] | null} */
let ahead = null;
/** While typing is stopped: the keys not taken, and whether the form never got through. @type {{keys: Stroke[], isUnsent: boolean} | null} */
let stopped = null;

/** @param {Stroke} stroke */
function take(stroke) {
  if (ahead) ahead.push(stroke);
  else if (carryOut(stroke)) send();
}

function showNotEntered() {
  const keys = stopped?.keys ?? [];
  write(find(document, "#not-entered"), keys.length ? `Not entered: ${shown(keys)}` : "");
}

/**
 * @param {Stroke[]} keys
 * @param {boolean} isUnsent
 */
function stop(keys, isUnsent) {
  const why = isUnsent
    ? "The server does not answer. What you typed is still here: try again."
    : "Typing has stopped, so that nothing goes into the wrong script.";
  const advice = make("span", { id: "to-go-on" }, `${why} To go on, press Esc or click in a box.`);
  const notEntered = make("span", { id: "not-entered", className: "hint typed", ariaLive: "off" });
  find(document, "main h1").after(make("p", { id: "interrupted", className: "notice", role: "alert" }, advice, notEntered));
  stopped = { keys, isUnsent };
  showNotEntered();
}

/** What was not entered stays on the page, to be typed again. */
function resume() {
  if (stopped?.keys.length) document.getElementById("to-go-on")?.remove();
  else if (stopped) document.getElementById("interrupted")?.remove();
  stopped = null;
}

/** @param {HTMLFormElement} form */
async function replace(form) {
  const fields = fieldsOf(form);
  const reply = await (form.method === "post" ? fetch(form.action, { method: "POST", body: fields }) : fetch(`${form.action}?${fields}`));
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  find(document, "main").replaceWith(document.adoptNode(find(page, "main")));
  document.title = page.title;
  history.replaceState(null, "", reply.url);
  scrollTo(0, 0);
  watchScript();
  enter(boxes().find((box) => box.autofocus));
}

async function send() {
  const form = /** @type {HTMLFormElement} */ (document.getElementById("keying"));
  if (ahead) return;
  const keys = /** @type {Stroke[]} */ ([]);
  ahead = keys;
  stopped = null;
  document.getElementById("interrupted")?.remove();
  form.setAttribute("aria-busy", "true");
  // An Enter too many leaves the id empty, and what follows it is meant for other boxes.
  const isFilled = form.reportValidity();
  const isUnsent = isFilled && (await replace(form).then(() => false, () => true));
  ahead = null;
  form.removeAttribute("aria-busy");
  const needsLook = !boxes().length || document.querySelector("main .notice:not(.done, .unread, [hidden])");
  if (!isFilled || isUnsent || needsLook) stop(keys, isUnsent);
  else keys.forEach(take);
}

document.addEventListener("submit", (event) => {
  if (!(event.target instanceof HTMLFormElement) || event.target.id !== "keying") return;
  event.preventDefault();
  send();
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return resume();
  const stroke = strokeOf(event);
  if (!stroke) return;
  const isInBox = boxes().some((box) => box === event.target);
  if (!ahead && !stopped && !(isInBox && stroke in STEPS)) return;
  event.preventDefault();
  // A key that is held down runs to the last box, and must not go on from there.
  const isHeldEnter = stroke === "Enter" && event.repeat;
  if (!stopped) {
    take(isHeldEnter ? "ArrowDown" : stroke);
  } else if (stroke === "Enter" && !isHeldEnter && stopped.isUnsent && !stopped.keys.length) {
    send();
  } else {
    stopped.keys.push(stroke);
    showNotEntered();
  }
});

// Pasted text, and that of a keyboard on the screen, comes with no key.
document.addEventListener("beforeinput", (event) => {
  if (!ahead) return resume();
  if (!event.data || !event.cancelable) return;
  event.preventDefault();
  take(TEXT + event.data);
});

document.addEventListener("click", (event) => {
  if (event.target instanceof HTMLInputElement) resume();
});

watchScript();
