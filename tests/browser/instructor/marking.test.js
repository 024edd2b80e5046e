// Printed and online scripts, from keying in to the gradebook.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, followLink, inviteColleague, openExam, openTab, textFile } from "../support/instructor.js";
import { keyIn, markPart, navigateByKey, override, totals, uploadSheet } from "../support/marking.js";
import { auditPage, makePhoto, press, saveAnswer, startExam, waitForText } from "../support/student.js";

/** @type {(server: TestServer, student: string, part: string) => string} */
const keyOf = (server, student, part) => server.read("issued/key.csv").split("\n").find((row) => row.startsWith(`${student},${part},`)).split(",")[4];

test("keyed, uploaded and online scripts get the marks that `flyball grade` gives", async (t) => {
  const server = await TestServer.withExam(t);
  const [one, two, three] = ["0001", "0002", "0003"].map((student) => keyOf(server, student, "2a"));
  const student = await startExam(server);
  await saveAnswer(student, "2a", one);
  await saveAnswer(student, "3a", "The speed keeps swinging");
  await student.locator("[data-place='3a'] [type=file]").setInputFiles(await makePhoto(server));
  await waitForText(student, "[data-place='3a'] .note", "Photo saved");

  const page = await createAccount(server);
  await openExam(server, page, "/scripts");
  await auditPage(page, "scripts");
  await page.locator("[name=sheet]").setInputFiles(textFile("pile.csv", `Roll No;2a;2b;Essay\n1;;;\n3;${three};5 or 6;It hunts\n`));
  await press(page, "Read the sheet");
  await waitForText(page, ".notice", "(“Essay”) is no part");
  await page.getByLabel("Essay").selectOption("3a");
  await press(page, "Read it again");
  await auditPage(page, "scripts-read");
  await press(page, "Store the scripts");

  await keyIn(page, "2", { 1: keyOf(server, "0002", "1"), "2a": two, "2b": "7", "3a": "1.5" });
  await waitForText(page, ".notice", "Saved the script of 0002");
  await auditPage(page, "keying");
  await page.keyboard.type("0002\n");
  await waitForText(page, ".notice", "stored already");
  await page.keyboard.press("Escape");
  await page.keyboard.type("\n\n7 kg\n");
  await waitForText(page, ".keyed .bad", "the part asks for");
  await page.reload();
  await waitForText(page, "#restored:visible", "back in the boxes");
  assert.equal(await page.getByLabel("2b", { exact: true }).inputValue(), "7 kg");
  await waitForText(page, ".keyed .bad", "the part asks for");
  await auditPage(page, "keying-script");
  await page.getByRole("button", { name: "Save the script" }).click();
  await waitForText(page, ".notice.done", "Saved the script of 0002");

  await openTab(page, "Marking");
  await auditPage(page, "marking");
  await followLink(page, "Mark 3a");
  await page.getByAltText("Photo 1 of the answer to 3a").evaluate((picture) => picture.decode());
  await auditPage(page, "marking-answer");
  await navigateByKey(page, "ArrowDown");
  await waitForText(page, "h1", "answer 2 of 3");
  await navigateByKey(page, "ArrowUp");
  const other = await inviteColleague(server, page);
  await other.goto(page.url());
  await other.getByLabel("Mark, out of").press("=");
  await navigateByKey(other);
  await page.keyboard.press("Space");
  await page.keyboard.press("ArrowDown");
  await waitForText(page, "#unsaved", "not saved");
  await navigateByKey(page);
  await waitForText(page, "[role=alert]", "Lecturer Two gave 3a a mark of 2");
  assert.equal(await page.getByLabel("Mark, out of").inputValue(), "1");
  await auditPage(page, "marking-stale");
  await navigateByKey(page);
  await markPart(page, "3a", () => "aba");
  await followLink(page, "Look over 3a");
  const [mark, ticks] = [page.getByLabel("Mark, out of"), page.locator("[data-marks]:checked")];
  assert.deepEqual([await mark.inputValue(), await ticks.count()], ["1", 1]);
  await page.locator("[data-marks]:not(:checked)").check();
  assert.equal(await mark.inputValue(), "2");
  await page.keyboard.press("Escape");
  await navigateByKey(page, "ArrowDown");
  // This mark of 1.5 was keyed in, so it has no ticks.
  await page.keyboard.press("a");
  await waitForText(page, "#unsaved", "the saved mark of 1.5 stays");
  assert.equal(await mark.inputValue(), "1.5");
  await auditPage(page, "marking-reopened");
  await markPart(page, "2b", () => "0.5");
  await override(page, "0002", "2b", "1", "Right method");
  await waitForText(page, "tr", /Lecturer One.*from 0 \(automatic\) to 1.*Right method/);
  await auditPage(page, "script");

  await press(student, "Review and submit");
  await press(student, "Submit my answers");
  const sheet = `student,1,2a,2b,3a,2b marks,3a marks
0001,,${one},,The speed keeps swinging,,1
0002,${keyOf(server, "0002", "1")},${two},7 kg,,1,1.5
0003,,${three},5 or 6,It hunts,0.5,1`;
  writeFileSync(join(server.folder, "all.csv"), sheet);
  server.run("grade", "issued", "all.csv", "--out", "graded");
  server.run("results", "--out", "stored");
  assert.equal(server.read("stored/marks.csv"), server.read("graded/marks.csv"));
  const rows = server.read("graded/marks.csv").trim().split("\n").slice(1).map((row) => row.split(","));
  assert.deepEqual(await totals(page), Object.fromEntries(rows.map((row) => [row[0], row[2]])));

  await uploadSheet(page, textFile("late.csv", "student,2a\n0001,1\n"));
  await followLink(page, "Total");
  await auditPage(page, "gradebook");
  await followLink(page, "Settle this");
  await auditPage(page, "script-two");
  await press(page, "Count the printed one");
  assert.equal((await totals(page))["0001"], "0");
});
