// Questions and totals on their way to Moodle and Canvas.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join as path } from "node:path";
import { test } from "node:test";

import { Hall } from "./hall.js";
import { join, takeFile, textFile, visit, work } from "./instructor.js";
import { audit, press, shows } from "./student.js";

test("the page gives the same questions as the command, and says what is lost", async (t) => {
  const hall = await Hall.open(t);
  const page = await join(hall);
  await visit(hall, page, "/lms");
  await shows(page, "li", "Any 1 of questions 3, 4: Canvas counts every question");
  await audit(page, "lms");
  for (const [name, format, ending] of [["Moodle", "moodle", "xml"], ["Canvas", "qti", "zip"]]) {
    await page.getByLabel("Most variants").fill("1");
    await work(page, `Make the file for ${name}`);
    await shows(page, ".warning", "Follow-through");
    const file = await takeFile(page);
    hall.run("export", "issued", "--to", format, "--variants", "1", "--out", format);
    assert.equal(file.name, `Dynamics of Machines, class test - ${name}.${ending}`);
    assert.ok(file.buffer.equals(readFileSync(path(hall.folder, format))));
  }
});

test("only final totals reach a gradebook, and every other row is named", async (t) => {
  const hall = await Hall.open(t);
  const [, key] = /^0001,1,[^,]*,[^,]*,(\w)/m.exec(hall.read("issued/key.csv"));
  for (const [student, answers] of Object.entries({ "0001": { 1: key }, "0002": { "3a": "It swings." } })) {
    const api = await hall.api(student);
    await api("paper");
    await api("submit", { method: "POST", body: JSON.stringify({ answers }) });
  }
  const page = await join(hall);
  await visit(hall, page, "/lms");
  await work(page, "Totals for Moodle");
  await shows(page, "[role=status]", "have a row: 1 of 3");
  assert.match(String((await takeFile(page)).buffer), /^ID number,.*\n0001,1\n$/);
  await work(page, "Totals for Canvas");
  assert.match(String((await takeFile(page)).buffer), /Points Possible.*\n.*,,0001,0001,,1\n$/);

  const own = textFile("issued.json", "Student,ID,SIS User ID,SIS Login ID,Section,Test (12)\n,71,0001,a,A,\n,72,0002,b,A,\n<b>,73,9,c,A,\n");
  await page.getByLabel("The gradebook that you exported").setInputFiles(own);
  await page.getByLabel("Column to fill").fill("Tset");
  await press(page, "Fill it in");
  await shows(page, "[role=alert]", /issued.json, line 1: No column of grades is headed .?Tset/);
  assert.equal(await page.getByLabel("Column to fill").inputValue(), "Tset");
  await shows(page, ".hint", "issued.json is used again");
  await page.getByLabel("Column to fill").fill("Test");
  await work(page, "Fill it in");
  await shows(page, ".warning", /0002.*provisional[^]*<b> 9.*not among/);
  await audit(page, "lms-filled");
  assert.match(String((await takeFile(page)).buffer), /Test \(12\)\n.*Points Possible.*\n,71,0001,a,A,1\n$/);
});
