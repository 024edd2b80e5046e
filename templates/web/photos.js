// The photos of one written part, or of one question's working: shrinks, keeps, sends and removes them.

import { dropPhoto, keepPhoto } from "./device.js";
import { find, findAll, make, write } from "./elements.js";
import { RETRY_MS, call, prospect } from "./server.js";

/** In pixels. A page of handwriting is still sharp, at about a tenth of the bytes. */
const LONGEST_SIDE = 2000;
const QUALITY = 0.8;
/** Refusals that are the photo's own fault, so that keeping it would not help. */
const HOPELESS = ["not-a-photo", "too-long", "too-many-photos", "unknown-part"];

/**
 * Every browser turns an image element upright. Before iOS 16 the same is not promised of a bitmap.
 * @param {File} file
 * @returns {Promise<HTMLImageElement>}
 */
function opened(file) {
  return new Promise((resolve, reject) => {
    const picture = make("img", { onload: () => resolve(picture), onerror: reject });
    const reader = new FileReader();
    reader.onload = () => (picture.src = String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

/**
 * An upright JPEG with no record of where it was taken. What the browser cannot redraw is left for the server to judge.
 * @param {File} file
 * @returns {Promise<Blob>}
 */
async function shrunk(file) {
  try {
    const picture = await opened(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
    const canvas = make("canvas", { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    // A JPEG would turn a drawing's clear background black.
    Object.assign(pen, { fillStyle: "white", imageSmoothingQuality: "high" }).fillRect(0, 0, width, height);
    pen.drawImage(picture, 0, 0, width, height);
    return await new Promise((resolve) => canvas.toBlob((photo) => resolve(photo ?? file), "image/jpeg", QUALITY));
  } catch {
    return file;
  }
}

export class Photos {
  /**
   * @param {HTMLElement} element
   * @param {() => void} onChange
   */
  constructor(element, onChange) {
    this.element = element;
    this.onChange = onChange;
    this.place = element.dataset.place ?? "";
    this.label = `photo for ${this.place.replace("-", " ")}`;
    this.list = find(element, ".pictures");
    this.box = find(element, "button");
    this.ids = findAll(this.list, "li").map((item) => item.dataset.id ?? "");
    /** @type {(import("./device.js").WaitingPhoto & {isKept: boolean})[]} */
    this.waiting = [];
    /** How many are still being shrunk. */
    this.preparing = 0;
    /** @type {Promise<void>} */
    this.queue = Promise.resolve();
    /** @type {number | undefined} */
    this.timer = undefined;
    this.hasFailed = false;
    /** Why a photo will never be saved. It is shown until the student chooses another, or goes on without it. */
    this.refusal = "";
    this.waiver = find(element, ".waiver");

    this.waiver.addEventListener("click", () => {
      this.refusal = "";
      this.box.focus();
      this.show("", "");
    });
    const chooser = find(element, "[type=file]");
    this.box.type = "button";
    this.box.addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files?.length) this.refusal = "";
      for (const file of chooser.files ?? []) this.add(file);
      chooser.value = "";
    });
    this.draw();
  }

  get isSaved() {
    return this.waiting.length === 0 && this.preparing === 0;
  }

  get isInTrouble() {
    return this.refusal !== "" || (this.hasFailed && !this.isSaved);
  }

  get isKept() {
    return this.preparing === 0 && this.waiting.every((photo) => photo.isKept);
  }

  /** @param {File} file */
  add(file) {
    this.preparing += 1;
    this.show("Saving the photo…", "");
    const prepared = shrunk(file).then((photo) => photo.arrayBuffer());
    prepared.then((content) => keepPhoto(this.place, content)).then(
      (photo) => {
        this.preparing -= 1;
        this.waiting.push(photo);
        this.save();
      },
      () => {
        this.preparing -= 1;
        this.refusal = "Photo not saved. The file cannot be opened. Choose it again.";
        this.show("", "");
      },
    );
  }

  /** @param {import("./device.js").WaitingPhoto} photo One that an earlier page did not get through. */
  resume(photo) {
    this.waiting.push({ ...photo, isKept: true });
    this.show("Saving the photo…", "");
    this.save();
  }

  save() {
    clearTimeout(this.timer);
    this.queue = this.queue.then(() => this.send());
    return this.queue;
  }

  async send() {
    while (this.waiting.length > 0) {
      const [photo] = this.waiting;
      const { ok, isPassing, body } = await call("PUT", `/photos/${this.place}`, photo.content);
      if (!ok && !HOPELESS.includes(body.error)) {
        clearTimeout(this.timer);
        if (isPassing) this.timer = setTimeout(() => this.save(), RETRY_MS);
        const next = isPassing ? prospect(this.isKept) : "";
        return this.show(`Photo not saved. ${body.message} ${next}`, "bad");
      }
      await dropPhoto(photo.key);
      this.waiting.shift();
      if (ok) this.ids = [...new Set([...this.ids, body.id])];
      else this.refusal = `Photo not saved. ${body.message}`;
      this.draw();
      this.show(this.isSaved ? "Photo saved" : "Saving the photo…", this.isSaved ? "good" : "");
    }
  }

  /** @param {string} id */
  async remove(id) {
    if (!confirm("Remove this photo?")) return;
    const { ok, body } = await call("DELETE", `/photos/${this.place}/${id}`);
    if (!ok) return this.show(`Photo not removed. ${body.message}`, "bad");
    this.ids = this.ids.filter((other) => other !== id);
    this.draw();
    this.box.focus();
    this.show("Photo removed", "good");
  }

  draw() {
    const items = this.ids.map((id, index) => {
      const [src, name] = [`/photos/${this.place}/${id}`, `${index + 1} for ${this.element.dataset.subject}`];
      const link = make("a", { href: src, target: "_blank" }, make("img", { alt: `Photo ${name}`, loading: "lazy", src }));
      const remove = make("button", { type: "button", className: "quiet", onclick: () => this.remove(id) }, "Remove");
      remove.setAttribute("aria-label", `Remove photo ${name}`);
      return make("li", {}, link, remove);
    });
    this.list.replaceChildren(...items);
  }

  /**
   * @param {string} text
   * @param {"good" | "bad" | ""} tone
   */
  show(text, tone) {
    const note = find(this.element, ".note");
    write(note, tone === "bad" ? `${this.refusal} ${text}`.trim() : this.refusal || text);
    note.className = `note ${this.refusal ? "bad" : tone}`;
    this.waiver.hidden = !this.refusal;
    this.hasFailed = tone === "bad";
    this.onChange();
  }
}
