// The Add buttons belong to the draft that the page was made for, so choosing another makes the page again.

const target = document.querySelector("select#to");
if (target instanceof HTMLSelectElement) {
  // Arrow keys change a closed list at every step, so for them it waits until the list is left.
  let isByKeys = false;
  const first = target.value;
  const follow = () => target.value !== first && target.form?.requestSubmit();
  target.addEventListener("keydown", () => (isByKeys = true));
  target.addEventListener("pointerdown", () => (isByKeys = false));
  target.addEventListener("change", () => isByKeys || follow());
  target.addEventListener("blur", () => isByKeys && follow());
}
