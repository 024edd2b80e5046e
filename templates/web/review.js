// The review lists only what the server has, so it must not be submitted over changes that still wait.

import { attempt } from "./clock.js";
import { isAnyWaiting } from "./device.js";
import { find } from "./elements.js";

async function check() {
  const isWaiting = await isAnyWaiting();
  find(document, "#waiting").hidden = !isWaiting;
  find(document, "#submit").disabled = isWaiting;
}

for (const event of ["pageshow", "storage", "focus"]) addEventListener(event, check);
attempt.addEventListener("over", () => location.assign("/"));
check();
