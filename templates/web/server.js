// Calls from a page to the server.

import { find } from "./elements.js";

/** @typedef {{ok: boolean, isPassing: boolean, body: any}} Reply `isPassing` means that trying again may work. */

export const RETRY_MS = 3000;
const PATIENCE_MS = { text: 10_000, photo: 90_000 };

/**
 * Fails if no whole reply comes in time, so that a request which hangs does not hold up those behind it.
 * @param {string} address
 * @param {RequestInit} options
 * @returns {Promise<{status: number, text: string}>}
 */
async function exchange(address, options) {
  const request = new AbortController();
  const patience = options.body instanceof ArrayBuffer ? PATIENCE_MS.photo : PATIENCE_MS.text;
  const timer = setTimeout(() => request.abort(), patience);
  try {
    const response = await fetch(address, { ...options, signal: request.signal });
    return { status: response.status, text: await response.text() };
  } finally {
    clearTimeout(timer);
  }
}

/** @param {number} status */
const mayPass = (status) => status >= 500 || [408, 429].includes(status);

/**
 * Never throws. Where no reply came, the server may or may not have done what was asked.
 * @param {string} method
 * @param {string} address
 * @param {string | ArrayBuffer} [body] JSON, or a photo.
 * @returns {Promise<Reply>}
 */
export async function call(method, address, body) {
  const headers = { "X-CSRF-Token": find(document, "[name=csrf]").value };
  try {
    const { status, text } = await exchange(address, { method, headers, body });
    // A proxy with a lower limit than the server's refuses with a page of its own.
    if (status === 413 && !text.startsWith("{")) {
      return { ok: false, isPassing: false, body: { error: "too-long", message: "It is too large for this network." } };
    }
    return { ok: status === 200, isPassing: mayPass(status), body: JSON.parse(text) };
  } catch {
    return { ok: false, isPassing: true, body: { error: "unreachable", message: "The server cannot be reached." } };
  }
}

/**
 * Whether going to `address` would give one of our pages, and not the browser's own error page.
 * @param {string} address
 */
export function isReachable(address) {
  const reply = exchange(address, { method: "HEAD", redirect: "manual" });
  return reply.then(({ status }) => !mayPass(status)).catch(() => false);
}

/**
 * What happens next to a change that did not get through.
 * @param {boolean} isKept
 */
export function prospect(isKept) {
  return isKept ? "This waits on your device, and goes as soon as it can." : "Keep this page open: it will try again.";
}
