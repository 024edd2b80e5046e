// Going on to another page only when the server can give it. Without the network, this one stays and says so.

import { erase } from "./device.js";
import { find, make } from "./elements.js";
import { isReachable } from "./server.js";

const unreachable = find(document, "#unreachable");
let isTrying = false;

/**
 * A second tap while the first is being tried does nothing.
 * @param {string} address
 * @param {() => unknown} go
 */
export async function leave(address, go = () => location.assign(address)) {
  if (isTrying) return;
  isTrying = true;
  unreachable.hidden = true;
  if (await isReachable(address)) {
    await go();
  } else {
    unreachable.hidden = false;
    unreachable.scrollIntoView({ block: "nearest" });
  }
  isTrying = false;
}

/** Takes back the notice that the server cannot be reached. */
export function noteReached() {
  unreachable.hidden = true;
}

/** @param {boolean} isOver Whether the attempt is, so that nothing need wait on the device any longer. */
export function signOut(isOver) {
  return leave("/", async () => {
    if (isOver) await erase();
    const request = make("form", { method: "post", action: "/sign-out" }, find(document, "[name=csrf]").cloneNode());
    document.body.appendChild(request).submit();
  });
}

/**
 * Does `action` in place of what pressing `control` would do. Enter in a box counts as a press of the form's first button.
 * @param {Element} control
 * @param {() => unknown} action
 */
export function onPress(control, action) {
  control.addEventListener("click", (event) => {
    event.preventDefault();
    action();
  });
}
