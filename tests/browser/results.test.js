// The pages that follow an exam: results and practice.

import { test } from "node:test";
import { Hall } from "./hall.js";
import { answer, audit, press, shows, start } from "./student.js";

test("results and practice pass axe", async (t) => {
  const hall = await Hall.open(t, "--practice");
  const page = await start(hall);
  for (const [label, text] of Object.entries({ "2a": "19.4", "2b": "12 kg", "3a": "It swings.", "4a": "7" })) {
    await answer(page, label, text);
  }
  await press(page, "Review and submit");
  await press(page, "Submit my answers");
  await page.goto("/results");
  await audit(page, "results-not-out");
  await page.goto("/practice");
  await audit(page, "practice-closed");

  hall.run("release", "--force");
  await page.goto("/results");
  await shows(page, "summary", "Worked solution");
  await audit(page, "results");

  for (const kind of ["Problem", "Quiz"]) {
    await page.goto("/practice");
    await audit(page, "topics");
    await press(page, `${kind}: Balancing`);
    await audit(page, `practice-${kind}`);
    await press(page, /^Mark my answer/);
    await shows(page, ".total", "out of");
    await audit(page, `practice-${kind}-marked`);
  }
});
