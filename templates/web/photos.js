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
 * An upright JPEG with no record of where it was taken. What the browser cannot redraw is left for the server to judge.
 * @param {File} file
 * @returns {Promise<Blob>}
 */
async function shrunk(file) {
  try {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
    const canvas = make("canvas", { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    // A JPEG would turn a drawing's clear background black.
    Object.assign(pen, { fillStyle: "white", imageSmoothingQuality: "high" }).fillRect(0, 0, width, height);
    pen.drawImage(picture, 0, 0, width, height);
    picture.close();
    return await new Promise((resolve) => canvas.toBlob((photo) => resolve(photo ?? file), "image/jpeg", QUALITY));
  } catch {
    return file;
  }
}

export class Photos {
  /** @type {(import("./device.js").WaitingPhoto & {isKept: boolean})[]} */
  waiting = [];
  /** How many are still being shrunk. */
  preparing = 0;
  /** @type {Promise<void>} */
  queue = Promise.resolve();
  /** @type {number | undefined} */
  timer;
  hasFailed = false;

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

    const chooser = find(element, "[type=file]");
    this.box.type = "button";
    this.box.addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      for (const file of chooser.files ?? []) this.add(file);
      chooser.value = "";
    });
    this.draw();
  }

  get isSaved() {
    return this.waiting.length === 0 && this.preparing === 0;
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
        this.show("Photo not saved. The file cannot be opened. Choose it again.", "bad");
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
    let refusal = "";
    while (this.waiting.length > 0) {
      const [photo] = this.waiting;
      const { ok, isPassing, body } = await call("PUT", `/photos/${this.place}`, photo.content);
      if (!ok && !HOPELESS.includes(body.error)) {
        clearTimeout(this.timer);
        if (isPassing) this.timer = setTimeout(() => this.save(), RETRY_MS);
        const next = isPassing ? prospect(this.waiting.every((photo) => photo.isKept)) : "";
        return this.show(`Photo not saved. ${body.message} ${next}`, "bad");
      }
      await dropPhoto(photo.key);
      this.waiting.shift();
      if (ok) this.ids = [...new Set([...this.ids, body.id])];
      else refusal = `Photo not saved. ${body.message}`;
      this.draw();
      this.show(refusal || "Photo saved", refusal ? "bad" : "good");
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
    write(note, text);
    note.className = `note ${tone}`;
    this.hasFailed = tone === "bad";
    this.onChange();
  }
}
