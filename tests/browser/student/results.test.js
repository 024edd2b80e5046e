// The pages that follow an exam: results and practice.

import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { auditPage, press, saveAnswer, startExam, waitForText } from "../support/student.js";

test("results and practice pass axe", async (t) => {
  const server = await TestServer.withExam(t, "--practice");
  const page = await startExam(server);
  for (const [label, text] of Object.entries({ "2a": "19.4", "2b": "12 kg", "3a": "It swings.", "4a": "7" })) {
    await saveAnswer(page, label, text);
  }
  await press(page, "Review and submit");
  await press(page, "Submit my answers");
  await page.goto("/results");
  await auditPage(page, "results-not-out");
  await page.goto("/practice");
  await auditPage(page, "practice-closed");

  server.run("release", "--force");
  await page.goto("/results");
  await waitForText(page, "summary", "Worked solution");
  await auditPage(page, "results");

  for (const kind of ["Problem", "Quiz"]) {
    await page.goto("/practice");
    await auditPage(page, "topics");
    await press(page, `${kind}: Balancing`);
    await auditPage(page, `practice-${kind}`);
    await press(page, /^Mark my answer/);
    await waitForText(page, ".total", "out of");
    await auditPage(page, `practice-${kind}-marked`);
  }
});
