// Questions and totals on their way to Moodle and Canvas.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, downloadJobFile, openExam, runJob, textFile } from "../support/instructor.js";
import { auditPage, press, waitForText } from "../support/student.js";

test("the page gives the same questions as the command, and says what is lost", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await createAccount(server);
  await openExam(server, page, "/lms");
  await waitForText(page, "li", "Any 1 of questions 3, 4: Canvas counts every question");
  await auditPage(page, "lms");
  for (const [name, format, ending] of [["Moodle", "moodle", "xml"], ["Canvas", "qti", "zip"]]) {
    await page.getByLabel("Most variants").fill("1");
    await runJob(page, `Make the file for ${name}`);
    await waitForText(page, ".warning", "Follow-through");
    const file = await downloadJobFile(page);
    server.run("export", "issued", "--to", format, "--variants", "1", "--out", format);
    assert.equal(file.name, `Dynamics of Machines, class test - ${name}.${ending}`);
    assert.ok(file.buffer.equals(readFileSync(join(server.folder, format))));
  }
});

test("only final totals reach a gradebook, and every other row is named", async (t) => {
  const server = await TestServer.withExam(t);
  const [, key] = /^0001,1,[^,]*,[^,]*,(\w)/m.exec(server.read("issued/key.csv"));
  for (const [student, answers] of Object.entries({ "0001": { 1: key }, "0002": { "3a": "It swings." } })) {
    const api = await server.api(student);
    await api("paper");
    await api("submit", { method: "POST", body: JSON.stringify({ answers }) });
  }
  const page = await createAccount(server);
  await openExam(server, page, "/lms");
  await runJob(page, "Totals for Moodle");
  await waitForText(page, "[role=status]", "have a row: 1 of 3");
  assert.match(String((await downloadJobFile(page)).buffer), /^ID number,.*\n0001,1\n$/);
  await runJob(page, "Totals for Canvas");
  assert.match(String((await downloadJobFile(page)).buffer), /Points Possible.*\n.*,,0001,0001,,1\n$/);

  const own = textFile("issued.json", "Student,ID,SIS User ID,SIS Login ID,Section,Test (12)\n,71,0001,a,A,\n,72,0002,b,A,\n<b>,73,9,c,A,\n");
  await page.getByLabel("The gradebook that you exported").setInputFiles(own);
  await page.getByLabel("Column to fill").fill("Tset");
  await press(page, "Fill it in");
  await waitForText(page, "[role=alert]", /issued.json, line 1: No column of grades is headed .?Tset/);
  assert.equal(await page.getByLabel("Column to fill").inputValue(), "Tset");
  await waitForText(page, ".hint", "issued.json is used again");
  await page.getByLabel("Column to fill").fill("Test");
  await runJob(page, "Fill it in");
  await waitForText(page, ".warning", /0002.*provisional[^]*<b> 9.*not among/);
  await auditPage(page, "lms-filled");
  assert.match(String((await downloadJobFile(page)).buffer), /Test \(12\)\n.*Points Possible.*\n,71,0001,a,A,1\n$/);
});
