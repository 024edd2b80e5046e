// Keying in: Enter and the arrows move between boxes, and each form takes the last one's place with no page load, so
// that keys pressed while the server answers are not lost.

import { fieldsOf, find, findAll, make } from "/assets/elements.js";
import { watchScript } from "./keying-script.js";

/** The keys pressed since a form was sent, while its reply is awaited. @type {string[] | null} */
let ahead = null;

const boxes = () => /** @type {HTMLInputElement[]} */ (findAll(document, "#keying [data-box]"));

/** @param {HTMLInputElement} [box] */
function enter(box) {
  box?.focus();
  box?.select();
}

/**
 * @param {number} step
 * @param {boolean} maySend Whether going past the last box sends the form.
 */
function move(step, maySend) {
  const all = boxes();
  const next = all.findIndex((box) => box === document.activeElement) + step;
  if (next < all.length) enter(all[next]);
  else if (maySend) all[0].form?.requestSubmit();
}

/** @param {string} key */
function replay(key) {
  if (ahead) return void ahead.push(key);
  if (key === "Enter") return move(1, true);
  const box = /** @type {HTMLInputElement} */ (document.activeElement);
  if (key === "Backspace") box.value = box.value.slice(0, -1);
  else box.setRangeText(key, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
  box.dispatchEvent(new Event("input"));
}

/** @param {string} text */
function warn(text) {
  document.getElementById("interrupted")?.remove();
  find(document, "main h1").after(make("p", { id: "interrupted", className: "notice", role: "alert" }, text));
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

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.id !== "keying") return;
  event.preventDefault();
  if (ahead) return;
  const keys = (ahead = /** @type {string[]} */ ([]));
  form.ariaBusy = "true";
  await replace(form).catch(() => warn("The server does not answer. What you typed is still here: try again."));
  [ahead, form.ariaBusy] = [null, null];
  // Keys that were meant for the next script must not run on past a refusal or a warning.
  if (boxes().length && !document.querySelector("main .notice:not(.done, .unread, [hidden])")) keys.forEach(replay);
  else if (keys.length) warn(`Not entered, since this page needs a look first: ${keys.map((key) => ({ Enter: " ⏎ ", Backspace: "⌫" })[key] ?? key).join("")}`);
});

document.addEventListener("keydown", (event) => {
  const { key } = event;
  if (event.isComposing || event.metaKey || (event.ctrlKey && !event.altKey)) return;
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
  // A key that is held down runs to the last box, and must not go on from there.
  const maySend = key === "Enter" && !event.repeat;
  if (ahead && (key.length === 1 || key === "Backspace" || maySend)) ahead.push(key);
  else if (!ahead && step && boxes().some((box) => box === event.target)) move(step, maySend);
  else return;
  event.preventDefault();
});

watchScript();
