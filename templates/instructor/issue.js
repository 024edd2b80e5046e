// What is issued is what the table shows. So once another column is chosen, the roster must be read again first.

import { find } from "/assets/elements.js";

document.addEventListener("change", (event) => {
  const form = document.getElementById("issue");
  if (!form || form.contains(/** @type {Node} */ (event.target))) return;
  find(form, "button").disabled = true;
  find(form, "[role=status]").textContent = "Read the roster again with your new choice first.";
});
