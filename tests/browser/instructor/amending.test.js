// From a class that disagrees with a key, through amending it, to released results and their files.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, download, followLink, openExam } from "../support/instructor.js";
import { amend, makeResultsFile, release, resultsFile } from "../support/results.js";
import { auditPage, makePhoto, press, saveAnswer, startExam, waitForText } from "../support/student.js";

test("a doubtful key is found, amended and released, and the files are the command's", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await createAccount(server);
  await openExam(server, page, "/report");
  await auditPage(page, "report-empty");

  const keys = server.read("issued/key.csv").trim().split(/\r?\n/).slice(1).map((row) => row.split(","));
  /** @type {(student: string, part: string) => string[]} */
  const key = (student, part) => keys.find((row) => row[0] === student && row[1] === part);
  const [first, ...others] = ["0001", "0002", "0003"];
  /** @type {(student: string) => string} */
  const thrice = (student) => String(3 * Number(key(student, "2a")[4]));
  for (const [place, student] of others.entries()) {
    const answers = Object.fromEntries(["1", "2b", "4a"].slice(0, 2 * place + 1).map((part) => [part, key(student, part)[4]]));
    answers["2a"] = thrice(student);
    await (await server.api(student))("submit", { method: "POST", body: JSON.stringify({ answers }) });
  }
  const phone = await startExam(server, undefined, first);
  await saveAnswer(phone, "2a", thrice(first));
  for (const place of ["3a", "question-2"]) {
    await phone.locator(`[data-place='${place}'] [type=file]`).setInputFiles(await makePhoto(server));
    await waitForText(phone, `[data-place='${place}'] .note`, "Photo saved");
  }

  await page.reload();
  await auditPage(page, "report");
  assert.match(await page.getByRole("region", { name: "Table: Agreement" }).innerText(), /2a.*3 of 3\s+3 times the key/s);
  await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: "Check the key of 2a" }).first().click()]);
  await page.getByLabel("as a formula").fill("3 * nothing");
  await page.getByLabel("Reason").fill("The question asks for three times as much");
  await press(page, "See whose marks would change");
  await waitForText(page, "[role=alert]", "nothing");
  await auditPage(page, "mend-fault");
  await page.getByLabel("as a formula").fill(`3 * ${key(first, "2a")[3]}`);
  await press(page, "See whose marks would change");
  await press(page, "Go back and change it");
  await press(page, "See whose marks would change");
  await waitForText(page, ".facts", /Totals that rise\s*3\s*Totals that fall\s*0/);
  await auditPage(page, "mend-preview");
  await press(page, "Apply the amendment");
  await waitForText(page, "[role=status]", "The marks of 3 students changed");
  await amend(page, "2b", { "New tolerance": "2 %", Reason: "Rounding" });

  await followLink(page, "Mend 1");
  await auditPage(page, "mend-choice");
  const rightPlace = await page.locator("[name=right]:checked").getAttribute("value");
  await page.locator(`[name=accepted]:not([value="${rightPlace}"])`).first().check();
  await page.getByLabel("Reason").fill("Two options are right");
  await press(page, "See whose marks would change");
  await press(page, "Apply the amendment");
  await waitForText(page, "tr", /Mend 1.*Also accepted/s);
  await auditPage(page, "mend-accepted");
  await followLink(page, "Mend 1");
  await page.getByLabel("give everyone its full marks").check();
  await page.getByLabel("Reason").fill("Every option can be defended");
  await press(page, "See whose marks would change");
  await press(page, "Apply the amendment");
  await waitForText(page, "tr", /Mend 1.*Void: full marks/s);
  await auditPage(page, "mend");

  await followLink(page, "Results");
  await waitForText(page, "p", "Still writing: 1");
  await auditPage(page, "results-hidden");
  await press(page, "Release the results");
  await auditPage(page, "release-asks");
  await followLink(page, "Cancel");
  await release(page);
  await auditPage(page, "results-released");
  await phone.goto("/results");
  await waitForText(phone, "#part-2a .verdict", "Correct");
  for (const place of ["3a", "the working of question 2"]) {
    const picture = phone.getByAltText(`Photo 1 for ${place}`);
    await picture.scrollIntoViewIfNeeded();
    await picture.evaluate((image) => image.decode());
  }
  await auditPage(phone, "results-with-photos");

  server.run("results", "--out", "marks");
  for (const name of ["marks.csv", "parts.csv", "review.csv", "log.csv"]) {
    assert.equal((await resultsFile(page, name)).buffer.toString(), server.read(`marks/${name}`));
  }
  await page.getByLabel("Student id").fill(first);
  assert.equal((await download(page.getByRole("button", { name: "Download their feedback" }))).name, `feedback-${first}.pdf`);
  assert.ok((await makeResultsFile(page, "Zip everything")).buffer.includes(`student-photos/${first}_3a_1.jpg`));
  writeFileSync(join(server.folder, "copy.db"), (await makeResultsFile(page, "Back up the database")).buffer);
  server.run("results", "--db", "copy.db", "--out", "restored");
  assert.equal(server.read("restored/parts.csv"), server.read("marks/parts.csv"));
});
