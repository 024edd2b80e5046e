// From provisional totals to final ones, and hiding them again.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Hall } from "./hall.js";
import { follow, join, openTab, textFile, visit } from "./instructor.js";
import { keyIn } from "./steps/marking.js";
import { release, resultsFile } from "./steps/outcomes.js";
import { answer, audit, press, shows, start } from "./student.js";

test("all that waits is named and settled, and hidden results reopen nothing unasked", async (t) => {
  const hall = await Hall.open(t);
  const page = await join(hall);
  await visit(hall, page);
  await keyIn(page, "2", { "2a": "5 or 6", "3a": "1.5" });
  await (await hall.api("0002"))("submit", { method: "POST", body: JSON.stringify({ answers: { "2a": "1" } }) });
  const phone = await start(hall);
  await answer(phone, "3a", "The speed keeps swinging");
  await openTab(page, "Printed scripts");
  await page.locator("[name=sheet]").setInputFiles(textFile("pile.csv", "student,2a\n0003,\n"));
  await press(page, "Read the sheet");
  await shows(page, "fieldset", "0003");
  await audit(page, "scripts-empty-row");
  await press(page, "Store the scripts");
  await audit(page, "gradebook-provisional");
  await follow(page, "0003");
  await audit(page, "script-in-doubt");

  await openTab(page, "Results");
  await follow(page, "See what waits, and settle it");
  await shows(page, "tr", /0001.*still writing/s);
  await shows(page, "tr", /0002.*The printed script \(1.5\) counts.*Not marked: 2a/s);
  await audit(page, "settle");
  await page.getByLabel("were absent").check();
  await press(page, "Settle all of this");
  await shows(page, "[role=status]", "in 2 scripts");
  await release(page);
  await follow(page, "See what waits, and settle it");
  await press(page, "Settle all of this");
  await shows(page, ".card", "Nothing waits");
  const marks = (await resultsFile(page, "marks.csv")).buffer.toString();
  assert.deepEqual(marks.match(/final|provisional|absent/g), ["final", "final", "absent"]);

  await press(page, "Hide the results again");
  await audit(page, "results-hidden-again");
  await openTab(page, "Sitting");
  await audit(page, "sitting-barred");
  await visit(hall, page, "/sitting/student?id=0001");
  await audit(page, "student-barred");
  await follow(page, "Let them write again…");
  await audit(page, "readmit");
  await press(page, "Let them write again");
  await phone.goto("/paper");
  await answer(phone, "2a", "7");
});
