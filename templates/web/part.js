// One part's box: saves it as it changes, and says truthfully whether it is saved.

import { secondsLeft, setClock } from "./clock.js";
import { dropAnswer, keepAnswer } from "./device.js";
import { find, write } from "./elements.js";
import { RETRY_MS, call, prospect } from "./server.js";

/** @typedef {{text: string, revision: number}} Stored */
/** @typedef {{read_as: ?string, problem: ?string, seconds_left: ?number}} Acknowledgement */
/** @typedef {{error: string, message: string, stored?: Stored}} Refusal */

const PAUSE_MS = { short: 600, written: 2000 };
const MOST_UNANSWERED = 6;
/** With this little time left, changes go at once. */
const LAST_SECONDS = 10;

export class Part {
  /** Texts sent with no reply. The server may hold any of them. @type {Set<string>} */
  unanswered = new Set();
  /** @type {Promise<void>} */
  queue = Promise.resolve();
  /** @type {number | undefined} */
  timer;
  /** What this tab last left waiting on the device. @type {string | undefined} */
  kept;
  hasFailed = false;

  /**
   * @param {HTMLElement} element
   * @param {() => void} onChange Called whenever it may have become saved or unsaved.
   */
  constructor(element, onChange) {
    this.element = element;
    this.onChange = onChange;
    this.label = element.dataset.part ?? "";
    this.saved = element.dataset.saved ?? "";
    this.revision = find(element, "[name^='revision:']");
    this.clash = find(element, ".clash");
    this.box = find(element, "[name^='answer:']");
    this.options = [...element.querySelectorAll("input")].filter((input) => input.closest(".option"));

    element.addEventListener("input", () => this.changed());
    element.addEventListener("change", () => this.save());
    find(this.clash, ".actions").hidden = false;
    find(this.clash, "[data-keep=mine]").addEventListener("click", () => this.settleClash(this.text));
    find(this.clash, "[data-keep=saved]").addEventListener("click", () => this.settleClash(this.saved));
  }

  get text() {
    const chosen = this.options.filter((option) => option.checked).map((option) => option.value);
    return this.options.length > 0 ? chosen.join("") : this.box.value;
  }

  set text(text) {
    if (this.options.length === 0) this.box.value = text;
    for (const option of this.options) option.checked = option.value ? text.includes(option.value) : !text;
  }

  get isSaved() {
    return this.text === this.saved && this.unanswered.size === 0 && this.clash.hidden;
  }

  changed() {
    this.keep();
    if (!this.clash.hidden) return;
    if (!this.hasFailed) this.show("Saving…", "");
    const pause = this.box instanceof HTMLTextAreaElement ? PAUSE_MS.written : PAUSE_MS.short;
    this.saveAfter(secondsLeft() <= LAST_SECONDS ? 0 : pause);
  }

  /** @param {number} delay A save that is already due is not put off, so steady typing is saved too. */
  saveAfter(delay) {
    this.timer ??= setTimeout(() => this.save(), delay);
  }

  /** Saves run one at a time, because each revision builds on the last. */
  save() {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.queue = this.queue.then(() => this.send());
    return this.queue;
  }

  /** @returns {Promise<void>} */
  async send() {
    if (!this.clash.hidden) return;
    // A change that was undone is still sent if the note beneath the box no longer says how it was read.
    const isUnchanged = this.isSaved;
    if (isUnchanged && find(this.element, ".state").classList.contains("good")) return;
    if (isUnchanged && !this.saved) return this.show("", "good");
    const answer = { text: this.text, revision: Number(this.revision.value) + (isUnchanged ? 0 : 1) };
    // Noted before it goes, in case the tab closes while it is on its way.
    const wasUnanswered = this.unanswered.has(answer.text);
    if (!isUnchanged) this.unanswered.add(answer.text);
    // The first may have arrived as the network failed, and the last as it came back. Forgetting one that did arrive
    // only means that the student is asked which to keep.
    if (this.unanswered.size > MOST_UNANSWERED) this.unanswered.delete([...this.unanswered][2]);
    this.keep();
    const { ok, isPassing, body } = await call("PUT", `/paper/${encodeURIComponent(this.label)}`, JSON.stringify(answer));
    if (ok) return this.acknowledged(answer, body);
    if (isPassing) {
      this.saveAfter(RETRY_MS);
      return this.show("Not saved", "bad", `${body.message} ${prospect(this.keep())}`);
    }
    if (!wasUnanswered) this.unanswered.delete(answer.text);
    return this.refused(answer, body);
  }

  /** @returns {boolean} Whether what is in the box now waits on the device. */
  keep() {
    if (this.isSaved) {
      if (this.kept !== undefined) dropAnswer(this.label, this.kept);
      this.kept = undefined;
      return false;
    }
    this.kept = this.text;
    return keepAnswer(this.label, { text: this.text, replaces: this.clash.hidden ? [this.saved, ...this.unanswered] : [] });
  }

  /** @param {import("./device.js").WaitingAnswer} waiting A change that an earlier page did not get through. */
  resume({ text, replaces }) {
    this.text = text;
    this.kept = text;
    if (text === this.saved) this.keep();
    else if (!replaces.includes(this.saved)) this.showClash();
    // An earlier text of ours may yet arrive.
    else replaces.slice(1).forEach((earlier) => this.unanswered.add(earlier));
  }

  /**
   * @param {Stored} answer
   * @param {Acknowledgement} reply
   */
  acknowledged(answer, reply) {
    this.adopt(answer);
    setClock(reply.seconds_left);
    if (!this.isSaved) return this.changed();
    const reading = reply.read_as && this.options.length === 0 ? `Read as ${reply.read_as}` : "";
    this.show(answer.text ? "Saved" : "Cleared", "good", reply.problem ?? reading, Boolean(reply.problem));
  }

  /**
   * @param {Stored} answer
   * @param {Refusal} refusal
   */
  async refused(answer, { error, message, stored }) {
    if (stored) {
      const isOurs = this.unanswered.has(stored.text) || [this.saved, answer.text].includes(stored.text);
      this.adopt(stored);
      if (isOurs) return this.send();
      return this.showClash();
    }
    if (error === "time-up") setClock(0);
    this.show("Not saved", "bad", message);
  }

  showClash() {
    find(this.clash, "blockquote").textContent = this.saved;
    this.clash.hidden = false;
    if (this.element.contains(document.activeElement)) this.clash.scrollIntoView({ block: "nearest" });
    this.show("Not saved", "bad", "Another tab or device has saved a different answer.");
  }

  /** @param {Stored} stored What the server is now known to hold. */
  adopt(stored) {
    this.saved = stored.text;
    this.revision.value = String(stored.revision);
    this.unanswered.clear();
  }

  /** @param {string} text The answer that the student has chosen to keep. */
  settleClash(text) {
    this.text = text;
    this.clash.hidden = true;
    this.keep();
    this.box.focus();
    this.save();
  }

  /**
   * @param {string} state
   * @param {"good" | "bad" | ""} tone
   * @param {string} detail
   * @param {boolean} isProblem
   */
  show(state, tone, detail = "", isProblem = tone === "bad") {
    write(Object.assign(find(this.element, ".state"), { className: `state ${tone}` }), state);
    write(Object.assign(find(this.element, ".reading"), { className: isProblem ? "reading bad" : "reading" }), detail);
    this.keep();
    this.hasFailed = tone === "bad";
    this.onChange();
  }
}
