// One part's box: saves it as it changes, and says truthfully whether it is saved.

import { askServer, secondsLeft, setClock } from "./clock.js";
import { dropAnswer, keepAnswer } from "./device.js";
import { find, write } from "./elements.js";
import { whatStands } from "./late.js";
import { RETRY_MS, call, prospect } from "./server.js";

/** @typedef {{text: string, revision: number}} Stored */
/** @typedef {{read_as: ?string, problem: ?string, seconds_left: ?number}} Acknowledgement */
/** @typedef {{error: string, message: string, stored?: Stored}} Refusal */

const PAUSE_MS = { short: 600, written: 2000 };
const MOST_UNANSWERED = 6;
/** With this little time left, changes go at once. */
const LAST_SECONDS = 10;
/** Refusals that are about the whole attempt, and not about one answer. */
const HALTING = ["time-up", "submitted", "signed-out", "out-of-date"];

export class Part {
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
    /** Texts sent with no reply. The server may hold any of them. @type {Set<string>} */
    this.unanswered = new Set();
    /** @type {Promise<void>} */
    this.queue = Promise.resolve();
    /** @type {number | undefined} */
    this.timer = undefined;
    /** What this tab last left waiting on the device. @type {string | undefined} */
    this.kept = undefined;
    this.hasFailed = false;
    /** Whether the server has said that the attempt is over. */
    this.isClosed = false;

    find(element, ".state").classList.toggle("good", find(element, ".state.bad") === null);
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

  get isInTrouble() {
    return this.hasFailed && !this.isSaved;
  }

  get isKept() {
    return this.keep();
  }

  changed() {
    if (this.isClosed) return this.showTooLate();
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
    if (!this.clash.hidden || this.isClosed) return;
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
    if (this.isClosed) return this.showTooLate();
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
      const isOurs = this.holds(stored.text) || answer.text === stored.text;
      this.adopt(stored);
      if (isOurs) return this.send();
      return this.showClash();
    }
    if (HALTING.includes(error)) await askServer();
    if (!this.isClosed) this.show("Not saved", "bad", message);
  }

  /** @param {string} text Whether this tab has seen or sent it. */
  holds(text) {
    return text === this.saved || this.unanswered.has(text);
  }

  /** @param {Stored | undefined} stored What the server holds, now that the attempt is over. */
  close(stored = { text: "", revision: 0 }) {
    this.isClosed = true;
    if (this.isSaved) return;
    // A change may have arrived although its reply did not. Another tab's is never replaced unasked, even in extra time.
    const isOurs = this.holds(stored.text);
    this.adopt(stored);
    if (isOurs) this.showTooLate();
    else this.showClash();
  }

  showTooLate() {
    if (this.isSaved) return this.show(this.saved ? "Saved" : "", "good");
    const state = this.saved.trim() && this.text.startsWith(this.saved) ? "Partly saved" : "Not saved";
    const ending = secondsLeft() === 0 ? "Time is up." : "The attempt is over.";
    this.show(state, "bad", `${ending} ${whatStands(this.saved, this.text)}`);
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
    if (this.isClosed) this.showTooLate();
    else this.save();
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
