// Keeps a job's page up to date, and loads it again when the job has ended.

import { find, write } from "/assets/elements.js";

const BETWEEN_LOOKS_MS = 400;

/** @param {string} address */
async function look(address) {
  try {
    const reply = await fetch(address);
    /** @type {{what: string, done: number, of: number} | null} */
    const stage = reply.ok && !reply.redirected ? await reply.json() : null;
    if (!stage) return location.reload();
    write(find(document, "#what"), stage.what);
    write(find(document, "#count"), stage.of ? `${stage.done} of ${stage.of}` : "");
    const bar = find(document, "#progress");
    bar.setAttribute("max", String(stage.of || 1));
    if (stage.of) bar.setAttribute("value", String(stage.done));
    else bar.removeAttribute("value");
  } catch {
    write(find(document, "#what"), "The server does not answer. Trying again.");
  }
  setTimeout(() => look(address), BETWEEN_LOOKS_MS);
}

const address = document.getElementById("job")?.dataset.stage;
if (address) look(address);
