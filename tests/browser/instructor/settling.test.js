// From provisional totals to final ones, and hiding them again.

import assert from "node:assert/strict";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, followLink, openExam, openTab, textFile } from "../support/instructor.js";
import { keyIn } from "../support/marking.js";
import { release, resultsFile } from "../support/results.js";
import { auditPage, press, saveAnswer, startExam, waitForText } from "../support/student.js";

test("all that waits is named and settled, and hidden results reopen nothing unasked", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await createAccount(server);
  await openExam(server, page);
  await keyIn(page, "2", { "2a": "5 or 6", "3a": "1.5" });
  await (await server.api("0002"))("submit", { method: "POST", body: JSON.stringify({ answers: { "2a": "1" } }) });
  const phone = await startExam(server);
  await saveAnswer(phone, "3a", "The speed keeps swinging");
  await openTab(page, "Printed scripts");
  await page.locator("[name=sheet]").setInputFiles(textFile("pile.csv", "student,2a\n0003,\n"));
  await press(page, "Read the sheet");
  await waitForText(page, "fieldset", "0003");
  await auditPage(page, "scripts-empty-row");
  await press(page, "Store the scripts");
  await auditPage(page, "gradebook-provisional");
  await followLink(page, "0003");
  await auditPage(page, "script-in-doubt");

  await openTab(page, "Results");
  await followLink(page, "See what waits, and settle it");
  await waitForText(page, "tr", /0001.*still writing/s);
  await waitForText(page, "tr", /0002.*The printed script \(1.5\) counts.*Not marked: 2a/s);
  await auditPage(page, "settle");
  await page.getByLabel("were absent").check();
  await press(page, "Settle all of this");
  await waitForText(page, "[role=status]", "in 2 scripts");
  await release(page);
  await followLink(page, "See what waits, and settle it");
  await press(page, "Settle all of this");
  await waitForText(page, ".card", "Nothing waits");
  const marks = (await resultsFile(page, "marks.csv")).buffer.toString();
  assert.deepEqual(marks.match(/final|provisional|absent/g), ["final", "final", "absent"]);

  await press(page, "Hide the results again");
  await auditPage(page, "results-hidden-again");
  await openTab(page, "Sitting");
  await auditPage(page, "sitting-barred");
  await openExam(server, page, "/sitting/student?id=0001");
  await auditPage(page, "student-barred");
  await followLink(page, "Let them write again…");
  await auditPage(page, "readmit");
  await press(page, "Let them write again");
  await phone.goto("/paper");
  await saveAnswer(phone, "2a", "7");
});
