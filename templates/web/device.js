// Changes that wait on the device until the server has them. They belong to one student's exam, the page's owner, and are
// erased when anyone else signs in. Text is in localStorage, which is written at once and so outlives a closed tab.
// Photos are too large for it, and are in IndexedDB. A browser may refuse either: the page then says to keep it open.

/** @typedef {{text: string, replaces: string[]}} WaitingAnswer It may replace those texts, and no other. */
/** @typedef {{key: string, place: string, content: ArrayBuffer}} WaitingPhoto */

const OWNER_KEY = "flyball-owner";
const PREFIX = "flyball/";
/** Undefined where nobody is signed in. */
const owner = document.body.dataset.owner;
const mine = `${PREFIX}${owner}/`;

/**
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | undefined} Undefined if the browser refuses.
 */
function withAnswers(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/**
 * @template T
 * @param {(photos: IDBObjectStore) => IDBRequest<T>} use
 * @returns {Promise<T | undefined>} Settled once it is written. Undefined if the browser refuses.
 */
function withPhotos(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("flyball");
    opening.onupgradeneeded = () => opening.result.createObjectStore("photos", { keyPath: "key" });
    opening.onerror = reject;
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction("photos", "readwrite");
        const request = use(transaction.objectStore("photos"));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = reject;
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  }).catch(() => undefined);
}

const answerKeys = () => withAnswers((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX))) ?? [];
/** @param {string} key */
const isMine = (key) => key.startsWith(mine);

/** @returns {Map<string, WaitingAnswer>} By the part's label. */
export function waitingAnswers() {
  const waiting = new Map();
  for (const key of answerKeys().filter(isMine)) {
    const answer = withAnswers((storage) => JSON.parse(storage[key]));
    if (typeof answer?.text === "string" && Array.isArray(answer.replaces)) waiting.set(key.slice(mine.length), answer);
  }
  return waiting;
}

/**
 * @param {string} label
 * @param {WaitingAnswer} answer
 * @returns {boolean} Whether it is kept.
 */
export function keepAnswer(label, answer) {
  const kept = withAnswers((storage) => {
    if (storage.getItem(OWNER_KEY) !== owner) return false;
    storage.setItem(mine + label, JSON.stringify(answer));
    return true;
  });
  return kept ?? false;
}

/**
 * @param {string} label
 * @param {string} text What this tab kept. Another tab's change is left waiting.
 */
export function dropAnswer(label, text) {
  if (waitingAnswers().get(label)?.text === text) withAnswers((storage) => storage.removeItem(mine + label));
}

/** @returns {Promise<WaitingPhoto[]>} */
export async function waitingPhotos() {
  return ((await withPhotos((photos) => photos.getAll())) ?? []).filter((photo) => isMine(photo.key));
}

/**
 * @param {string} place
 * @param {ArrayBuffer} content
 * @returns {Promise<WaitingPhoto & {isKept: boolean}>}
 */
export async function keepPhoto(place, content) {
  const photo = { key: `${mine}${Date.now()}-${Math.random()}`, place, content };
  return { ...photo, isKept: Boolean(await withPhotos((photos) => photos.put(photo))) };
}

/** @param {string} key */
export async function dropPhoto(key) {
  await withPhotos((photos) => photos.delete(key));
}

export async function isAnyWaiting() {
  return (await waitingPhotos()).length > 0 || waitingAnswers().size > 0;
}

/** @param {(key: string) => boolean} isDoomed */
export async function erase(isDoomed = isMine) {
  for (const key of answerKeys().filter(isDoomed)) withAnswers((storage) => storage.removeItem(key));
  const keys = (await withPhotos((photos) => photos.getAllKeys())) ?? [];
  await Promise.all(keys.map(String).filter(isDoomed).map(dropPhoto));
}

/** Whether someone else, or nobody, has the device now. */
export let isEvicted = false;

if (owner === undefined) {
  // The same student may be about to sign in again, so what waits is left. Their other tabs need not stay on show.
  if (document.getElementById("code") && answerKeys().length === 0) withAnswers((storage) => storage.removeItem(OWNER_KEY));
} else {
  withAnswers((storage) => storage.setItem(OWNER_KEY, owner));
  // Anything from before the start is left over from a rehearsal on another database.
  const isUnstarted = document.querySelector("form[action='/start']") !== null;
  erase((key) => isUnstarted || !isMine(key));
  addEventListener("storage", ({ key, newValue }) => {
    if (key !== OWNER_KEY || newValue === owner) return;
    isEvicted = true;
    document.body.hidden = true;
    location.replace("/");
  });
}
