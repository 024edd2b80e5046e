// What to tell a student whose last change to an answer came after the end.

/** How much of an answer is quoted, in characters. */
const QUOTED = 60;

/** @param {string[]} characters */
function quote(characters) {
  const ending = characters.slice(-QUOTED).join("").trim();
  return `“${characters.length > QUOTED ? "…" : ""}${ending}”`;
}

/**
 * Says which of what was typed will be marked.
 * @param {string} saved What the server holds.
 * @param {string} typed What was in the box.
 */
export function whatStands(saved, typed) {
  if (!saved.trim()) return "Nothing that you typed here arrived in time.";
  const [before, after] = [[...saved], [...typed]];
  if (!typed.startsWith(saved)) return `Your answer from before this change is saved, and stands: ${quote(before)}`;
  const missed = after.length - before.length;
  const rest = missed === 1 ? "the last character" : `the last ${missed} characters`;
  return `Your answer is saved as far as ${quote(before)}. Only ${rest} came too late.`;
}
