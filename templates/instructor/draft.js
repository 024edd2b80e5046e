// Saves a draft as it is edited, and keeps its totals and its checks up to date. All of the judging is the server's.

import { fieldsOf, find, findAll, make, write } from "/assets/elements.js";

const PAUSE_MS = 500;
const RETRY_MS = 3000;

const form = /** @type {HTMLFormElement} */ (document.getElementById("draft"));
const [saving, verdict] = [find(form, "#saving"), find(form, "#verdict")];

/** After a refusal the instructor decides what is sent, with the page's buttons. */
const isRefused = form.hasAttribute("data-unsaved");
let isChanged = false;
let isLeaving = false;
let timer = 0;
/** The save under way. Nothing else is sent until it has brought the next revision. @type {Promise<void> | null} */
let sending = null;
let checking = new AbortController();

/** @param {number} wait */
function saveIn(wait) {
  clearTimeout(timer);
  timer = setTimeout(save, wait);
}

async function save() {
  while (sending) await sending;
  if (!isChanged || isLeaving) return;
  sending = send().finally(() => (sending = null));
  await sending;
}

async function send() {
  isChanged = false;
  try {
    const reply = await fetch(form.action, { method: "POST", body: fieldsOf(form) });
    if (reply.status >= 500) throw new Error(reply.statusText);
    if (!reply.ok) {
      // Sent as a page, the form gets the reason and keeps all that was typed.
      isLeaving = true;
      return form.submit();
    }
    takeFrom(new DOMParser().parseFromString(await reply.text(), "text/html"));
    if (isChanged) return;
    write(saving, "Saved");
    check();
  } catch {
    isChanged = true;
    write(saving, "Not saved: the server does not answer. Trying again.");
    saveIn(RETRY_MS);
  }
}

/** @param {Document} fresh The page as it now is. No control is replaced, so typing goes on undisturbed. */
function takeFrom(fresh) {
  find(form, "[name=revision]").value = find(fresh, "[name=revision]").value;
  document.title = fresh.title;
  for (const shown of findAll(form, "[data-live]")) {
    const now = fresh.getElementById(shown.id);
    if (now && now.textContent !== shown.textContent) shown.replaceChildren(...now.childNodes);
  }
  for (const box of findAll(form, "[id][placeholder]")) {
    box.setAttribute("placeholder", fresh.getElementById(box.id)?.getAttribute("placeholder") ?? "");
  }
}

function forgetVerdict() {
  checking.abort();
  checking = new AbortController();
  verdict.className = "";
  write(verdict, "Checking…");
}

async function check() {
  forgetVerdict();
  verdict.hidden = find(form, "#checks").hidden = false;
  const { signal } = checking;
  const reply = await fetch(`${form.action}/findings`, { signal }).catch(() => null);
  const html = reply?.ok && !reply.redirected ? await reply.text().catch(() => null) : null;
  if (signal.aborted) return;
  const findings = find(form, "#findings");
  findings.innerHTML = html ?? "";
  const [faults, warnings] = [".notice:not(.warning) li", ".warning li"].map((which) => findAll(findings, which).length);
  /** @type {(count: number, thing: string) => string} */
  const counted = (count, thing) => (count ? `${count} ${thing}${count === 1 ? "" : "s"}` : "");
  write(verdict, html === null ? "Not checked" : counted(faults, "fault") || counted(warnings, "warning") || "Ready to issue");
  verdict.className = faults ? "bad" : "";
  if (!faults && !warnings) findings.append(html === null ? "The server did not answer." : "No faults were found.");
}

function noteChange() {
  if (isRefused) return;
  [isChanged, isLeaving] = [true, false];
  write(saving, "Saving…");
  forgetVerdict();
  saveIn(PAUSE_MS);
}

form.addEventListener("input", noteChange);

for (const time of /** @type {HTMLInputElement[]} */ (findAll(form, "[type=datetime-local]"))) {
  const offerZone = () => (find(form, "#time_zone").value ||= Intl.DateTimeFormat().resolvedOptions().timeZone);
  time.addEventListener("input", offerZone);
  // A browser gives a date with no time as nothing at all, and fires no event for it. The exam would be always open.
  let wasUnfinished = false;
  time.addEventListener("blur", () => {
    if (time.validity.badInput) offerZone();
    if (time.validity.badInput || wasUnfinished) noteChange();
  });
  form.addEventListener("formdata", ({ formData }) => {
    wasUnfinished = time.validity.badInput;
    if (wasUnfinished) formData.set(time.name, "unfinished");
  });
}

form.addEventListener("submit", async (event) => {
  const isEnter = event.submitter?.id === "save" && !isRefused;
  if (!isEnter && !sending) return void (isLeaving = true);
  event.preventDefault();
  await save();
  if (!isEnter && !isLeaving) form.requestSubmit(event.submitter);
});

document.addEventListener("click", async (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || link.hash || event.ctrlKey || event.metaKey || !(isChanged || sending)) return;
  event.preventDefault();
  await save();
  if (!isLeaving) location.assign(link.href);
});

window.addEventListener("beforeunload", (event) => {
  if (!isLeaving && (isChanged || sending || isRefused)) event.preventDefault();
});
// A page that Back brings out of the browser's memory would be behind the draft.
window.addEventListener("pageshow", (event) => event.persisted && location.reload());

const zones = Intl.supportedValuesOf("timeZone").map((value) => make("option", { value }));
form.append(make("datalist", { id: "zones" }, ...zones));
find(form, "#time_zone").setAttribute("list", "zones");
if (!isRefused) check();
