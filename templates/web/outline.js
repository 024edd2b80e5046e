// Keeps the list of what is answered, and the count beside each "any N" rule, up to date.

import { find, findAll, write } from "./elements.js";

/** @param {Set<string | undefined>} answered The labels of the parts for which the server has text or a photo. */
export function showAnswered(answered) {
  findAll(document, "#outline ul").forEach((list, section) => {
    const questions = new Set();
    for (const link of findAll(list, "a")) {
      const isAnswered = link.classList.toggle("answered", answered.has(link.dataset.label));
      write(find(link, ".unseen"), isAnswered ? ", answered" : ", not answered");
      if (isAnswered) questions.add(link.dataset.question);
    }
    for (const tally of findAll(document, `[data-tally="${section}"]`)) write(tally, String(questions.size));
  });
}
