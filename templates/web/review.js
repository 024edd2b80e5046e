// The review lists only what the server has, so it must not be submitted over changes that still wait.

import "./page.js";
import { startClock } from "./clock.js";
import { isAnyWaiting } from "./device.js";
import { find, findAll } from "./elements.js";
import { leave, onPress, signOut } from "./leaving.js";

const submit = find(document, "#submit");

/** @returns {Promise<boolean>} Whether the list is all that there is. */
async function check() {
  const isWaiting = await isAnyWaiting();
  find(document, "#waiting").hidden = !isWaiting;
  submit.disabled = isWaiting;
  return !isWaiting;
}

async function handIn() {
  // The button's id hides the form's own method of that name.
  if (await check()) HTMLFormElement.prototype.submit.call(submit.form);
}

onPress(submit, () => leave("/submit", handIn));
onPress(find(document, "#sign-out"), () => signOut(false));
for (const link of findAll(document, "a[href^='/paper']")) onPress(link, () => leave(link.getAttribute("href") ?? "/"));
for (const event of ["pageshow", "storage", "focus"]) addEventListener(event, check);
startClock(({ state }) => state === "over" && location.assign("/"));
check();
