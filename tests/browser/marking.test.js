// Printed and online scripts, from the pile on the desk to the gradebook.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join as path } from "node:path";
import { test } from "node:test";

import { Hall } from "./hall.js";
import { colleague, follow, join, openTab, textFile, visit } from "./instructor.js";
import { go, keyIn, markPart, override, totals, uploadSheet } from "./steps/marking.js";
import { answer, audit, press, shows, sketch, start } from "./student.js";

/** @type {(hall: Hall, student: string, part: string) => string} */
const keyOf = (hall, student, part) => hall.read("issued/key.csv").split("\n").find((row) => row.startsWith(`${student},${part},`)).split(",")[4];

test("keyed, uploaded and online scripts get the marks that `flyball grade` gives", async (t) => {
  const hall = await Hall.open(t);
  const [one, two, three] = ["0001", "0002", "0003"].map((student) => keyOf(hall, student, "2a"));
  const student = await start(hall);
  await answer(student, "2a", one);
  await answer(student, "3a", "The speed keeps swinging");
  await student.locator("[data-place='3a'] [type=file]").setInputFiles(await sketch(hall));
  await shows(student, "[data-place='3a'] .note", "Photo saved");

  const page = await join(hall);
  await visit(hall, page, "/scripts");
  await audit(page, "scripts");
  await page.locator("[name=sheet]").setInputFiles(textFile("pile.csv", `Roll No;2a;2b;Essay\n1;;;\n3;${three};5 or 6;It hunts\n`));
  await press(page, "Read the sheet");
  await shows(page, ".notice", "(“Essay”) is no part");
  await page.getByLabel("Essay").selectOption("3a");
  await press(page, "Read it again");
  await audit(page, "scripts-read");
  await press(page, "Store the scripts");

  await keyIn(page, "2", { 1: keyOf(hall, "0002", "1"), "2a": two, "2b": "7", "3a": "1.5" });
  await shows(page, ".notice", "Saved the script of 0002");
  await audit(page, "keying");
  await page.keyboard.type("0002\n");
  await shows(page, ".notice", "stored already");
  await page.keyboard.press("Escape");
  await page.keyboard.type("\n\n7 kg\n");
  await shows(page, ".keyed .bad", "the part asks for");
  await page.reload();
  await shows(page, "#restored:visible", "back in the boxes");
  assert.equal(await page.getByLabel("2b", { exact: true }).inputValue(), "7 kg");
  await shows(page, ".keyed .bad", "the part asks for");
  await audit(page, "keying-script");
  await page.getByRole("button", { name: "Save the script" }).click();
  await shows(page, ".notice.done", "Saved the script of 0002");

  await openTab(page, "Marking");
  await audit(page, "marking");
  await follow(page, "Mark 3a");
  await page.getByAltText("Photo 1 of the answer to 3a").evaluate((picture) => picture.decode());
  await audit(page, "marking-answer");
  await go(page, "ArrowDown");
  await shows(page, "h1", "answer 2 of 3");
  await go(page, "ArrowUp");
  const other = await colleague(hall, page);
  await other.goto(page.url());
  await other.getByLabel("Mark, out of").press("=");
  await go(other);
  await page.keyboard.press("Space");
  await page.keyboard.press("ArrowDown");
  await shows(page, "#unsaved", "not saved");
  await go(page);
  await shows(page, "[role=alert]", "Lecturer Two gave 3a a mark of 2");
  assert.equal(await page.getByLabel("Mark, out of").inputValue(), "1");
  await audit(page, "marking-stale");
  await go(page);
  await markPart(page, "3a", () => "aba");
  await follow(page, "Look over 3a");
  const [mark, ticks] = [page.getByLabel("Mark, out of"), page.locator("[data-marks]:checked")];
  assert.deepEqual([await mark.inputValue(), await ticks.count()], ["1", 1]);
  await page.locator("[data-marks]:not(:checked)").check();
  assert.equal(await mark.inputValue(), "2");
  await page.keyboard.press("Escape");
  await go(page, "ArrowDown");
  // This mark of 1.5 was keyed in, so it has no ticks.
  await page.keyboard.press("a");
  await shows(page, "#unsaved", "the saved mark of 1.5 stays");
  assert.equal(await mark.inputValue(), "1.5");
  await audit(page, "marking-reopened");
  await markPart(page, "2b", () => "0.5");
  await override(page, "0002", "2b", "1", "Right method");
  await shows(page, "tr", /Lecturer One.*from 0 \(automatic\) to 1.*Right method/);
  await audit(page, "script");

  await press(student, "Review and submit");
  await press(student, "Submit my answers");
  const sheet = `student,1,2a,2b,3a,2b marks,3a marks
0001,,${one},,The speed keeps swinging,,1
0002,${keyOf(hall, "0002", "1")},${two},7 kg,,1,1.5
0003,,${three},5 or 6,It hunts,0.5,1`;
  writeFileSync(path(hall.folder, "all.csv"), sheet);
  hall.run("grade", "issued", "all.csv", "--out", "graded");
  hall.run("results", "--out", "stored");
  assert.equal(hall.read("stored/marks.csv"), hall.read("graded/marks.csv"));
  const rows = hall.read("graded/marks.csv").trim().split("\n").slice(1).map((row) => row.split(","));
  assert.deepEqual(await totals(page), Object.fromEntries(rows.map((row) => [row[0], row[2]])));

  await uploadSheet(page, textFile("late.csv", "student,2a\n0001,1\n"));
  await follow(page, "Total");
  await audit(page, "gradebook");
  await follow(page, "Settle this");
  await audit(page, "script-two");
  await press(page, "Count the printed one");
  assert.equal((await totals(page))["0001"], "0");
});
