// Keeps the list of a sitting up to date, and narrows it as a name is typed. Only what has changed is touched, so the
// focus and the scrolling stay where they are.

import { find, write } from "/assets/elements.js";

const BETWEEN_LOOKS_MS = 3000;
const AFTER_TYPING_MS = 200;

const roll = find(document, "#roll");
const stale = find(document, "#stale");
const search = find(document, "#search [name=find]");
let timer = 0;
let looks = 0;

/**
 * Makes what is in `shown` like what is in `fresh`.
 * @param {Element} shown
 * @param {Element} fresh
 */
function patch(shown, fresh) {
  if (shown instanceof HTMLTableSectionElement && shown.tagName === "TBODY") return patchRows(shown, fresh);
  const [ours, theirs] = [[...shown.childNodes], [...fresh.childNodes]];
  if (ours.length !== theirs.length || ours.some((node, at) => node.nodeName !== theirs[at].nodeName)) {
    return shown.replaceChildren(...theirs);
  }
  ours.forEach((node, at) => {
    const other = theirs[at];
    if (node.isEqualNode(other)) return;
    if (!(node instanceof Element && other instanceof Element)) return node.replaceWith(other);
    for (const name of node.getAttributeNames()) if (!other.hasAttribute(name)) node.removeAttribute(name);
    for (const { name, value } of other.attributes) node.setAttribute(name, value);
    patch(node, other);
  });
}

/**
 * A row stays the same student's, so that a link never changes under the keyboard. One that has the focus is kept.
 * @param {HTMLTableSectionElement} shown
 * @param {Element} fresh
 */
function patchRows(shown, fresh) {
  const rows = new Map([...shown.rows].map((row) => [row.getAttribute("data-key"), row]));
  const wanted = new Set([...fresh.children].map((row) => row.getAttribute("data-key")));
  for (const [key, row] of rows) {
    row.classList.toggle("gone", !wanted.has(key));
    if (!wanted.has(key) && !row.contains(document.activeElement)) row.remove();
  }
  /** @type {Element | undefined} */
  let last;
  for (const row of [...fresh.children]) {
    const own = rows.get(row.getAttribute("data-key"));
    if (own) patch(own, row);
    else if (last) last.after(row);
    else shown.prepend(row);
    last = own ?? row;
  }
}

async function look() {
  const turn = ++looks;
  let trouble = "";
  try {
    const reply = await fetch(roll.dataset.address + location.search, { signal: AbortSignal.timeout(10 * BETWEEN_LOOKS_MS) });
    const fresh = document.createElement("div");
    if (reply.redirected) trouble = "You are signed out, so this list is out of date. Reload the page.";
    else if (!reply.ok) trouble = "The server could not give the list, so it is out of date. Trying again.";
    else fresh.innerHTML = await reply.text();
    if (!trouble && turn === looks) patch(roll, fresh);
  } catch {
    trouble = "The server does not answer, so this list is out of date. Trying again.";
  }
  if (turn !== looks) return;
  write(stale, trouble);
  stale.hidden = !trouble;
  lookIn(BETWEEN_LOOKS_MS);
}

/** @param {number} milliseconds */
function lookIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(() => document.hidden || look(), milliseconds);
}

search.addEventListener("input", () => {
  const query = new URLSearchParams(location.search);
  query.set("find", search.value);
  query.delete("skip");
  history.replaceState(null, "", `?${query}`);
  looks += 1;
  lookIn(AFTER_TYPING_MS);
});
document.addEventListener("visibilitychange", () => lookIn(0));
lookIn(BETWEEN_LOOKS_MS);
