// Calls from a page to the server.

import { find } from "./elements.js";

/** @typedef {{ok: boolean, isPassing: boolean, body: any}} Reply `isPassing` means that trying again may work. */

export const RETRY_MS = 3000;

/**
 * Never throws. Where no reply came, the server may or may not have done what was asked.
 * @param {string} method
 * @param {string} address
 * @param {string | ArrayBuffer} [body] JSON, or a photo.
 * @returns {Promise<Reply>}
 */
export async function call(method, address, body) {
  const headers = { "X-CSRF-Token": find(document, "[name=csrf]").value };
  const patience = body instanceof ArrayBuffer ? 90_000 : 10_000;
  try {
    const response = await fetch(address, { method, headers, body, signal: AbortSignal.timeout?.(patience) });
    const isPassing = response.status >= 500 || [408, 429].includes(response.status);
    return { ok: response.ok, isPassing, body: await response.json() };
  } catch {
    return { ok: false, isPassing: true, body: { error: "unreachable", message: "The server cannot be reached." } };
  }
}

/**
 * What happens next to a change that did not get through.
 * @param {boolean} isKept
 */
export function prospect(isKept) {
  return isKept ? "This waits on your device, and goes as soon as it can." : "Keep this page open: it will try again.";
}
