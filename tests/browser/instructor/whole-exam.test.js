// From an empty database to released marks, with no command but `serve`. Only then is `grade` run, to compare.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, openTab, textFile } from "../support/instructor.js";
import { buildExam } from "../support/authoring.js";
import { accessCodes, fetchFile, issue } from "../support/issuing.js";
import { keyIn, markPart, override, totals, uploadSheet } from "../support/marking.js";
import { amend, release, resultsFile } from "../support/results.js";
import { answerBox, press, saveAnswer, signIn, waitForNote, waitForText } from "../support/student.js";

/** Parts 1a, 1b and 1c are numbers worth 3, 3 and 2. Part 2 is a choice worth 1, and 3 is written and worth 4. */
const QUESTIONS = ["governors/porter-speeds", "governors/cause-of-hunting", "governors/hunting-and-its-cure"];
const LABELS = ["1a", "1b", "1c", "2", "3"];
const [ONLINE, HASTY, KEYED, UPLOADED, ABSENT] = ["0001", "0002", "21/ME/104", "0004", "0005"];
const ROSTER = [ONLINE, HASTY, KEYED, UPLOADED, ABSENT].map((id, place) => `${id},Student ${place + 1}\r\n`).join("");
const WRITTEN_MARKS = { [ONLINE]: "4", [HASTY]: "1.5", [KEYED]: "3", [UPLOADED]: "2" };

/** None of these files has a quoted cell before the last column that is read. */
function rows(text) {
  const [headings, ...lines] = text.toString().trim().split(/\r?\n/).map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(headings.map((heading, place) => [heading, cells[place]])));
}

function scriptsFor(keys) {
  const key = (student, part) => keys.find((row) => row.student === student && row.part === part).value;
  const times = (student, part, factor) => (key(student, part) * factor).toPrecision(5);
  const right = (student) => Object.fromEntries(LABELS.slice(0, 4).map((part) => [part, key(student, part)]));
  const wrongLetter = (student) => (key(student, "2") === "A" ? "B" : "A");
  return {
    [ONLINE]: { ...right(ONLINE), "1b": `${times(ONLINE, "1b", Math.PI / 30)} rad/s`, 3: "It overshoots and swings." },
    [HASTY]: { "1a": times(HASTY, "1a", 1.02), "1c": `${times(HASTY, "1c", 1e-3)} m`, 2: wrongLetter(HASTY), 3: "It is too sensitive." },
    [KEYED]: { ...right(KEYED), "1a": "7 kg", "1c": times(KEYED, "1c", 5) },
    [UPLOADED]: { ...right(UPLOADED), "1a": times(UPLOADED, "1a", 0.98), "1b": "" },
  };
}

/** A sheet of these students' answers, with the instructor's marks. */
function sheet(scripts, students, marksFor1c = {}) {
  const line = (id) => [id, ...LABELS.map((label) => scripts[id][label] ?? ""), WRITTEN_MARKS[id], marksFor1c[id] ?? ""];
  return [["student", ...LABELS, "3_marks", "1c_marks"], ...students.map(line)].join("\n");
}

async function sitOnline(server, student, code, { 2: letter, ...typed }) {
  const page = await (await server.newDevice()).newPage();
  await signIn(server, page, student, code);
  await press(page, "Start the exam");
  for (const [label, text] of Object.entries(typed)) await saveAnswer(page, label, text);
  await answerBox(page, "2").and(page.locator(`[value="${letter}"]`)).check();
  await waitForNote(page, "2", /^\s*Saved/);
  return page;
}

test("a class with printed and online scripts gets the marks that `grade` gives", async (t) => {
  const server = await TestServer.empty(t);
  const page = await createAccount(server);
  await buildExam(page, { title: "Governors test", questions: QUESTIONS });
  await press(page, "Issue…");
  await issue(page, textFile("class.csv", `\u{feff}Roll No,Name\r\n${ROSTER}`));
  assert.equal((await fetchFile(page, "Print file 1")).buffer.subarray(0, 5).toString(), "%PDF-");
  const codes = await accessCodes(page);
  const scripts = scriptsFor(rows((await fetchFile(page, "Keys")).buffer));

  const online = await sitOnline(server, ONLINE, codes[ONLINE], scripts[ONLINE]);
  await press(online, "Review and submit");
  await press(online, "Submit my answers");
  // This one never submits, so the release has to end their attempt.
  const hasty = await sitOnline(server, HASTY, codes[HASTY], scripts[HASTY]);
  await keyIn(page, KEYED, { ...scripts[KEYED], 3: WRITTEN_MARKS[KEYED] });
  await uploadSheet(page, textFile("answers.csv", sheet(scripts, [UPLOADED])));
  await markPart(page, "3", (typed) => WRITTEN_MARKS[typed.includes("overshoots") ? ONLINE : HASTY]);
  await override(page, KEYED, "1c", "0.5", "The method is right");
  assert.deepEqual(await totals(page), { [ONLINE]: "13", [HASTY]: "3.5", [KEYED]: "7.5", [UPLOADED]: "5", [ABSENT]: "" });

  // Two answers to 1a are 2 % out.
  await amend(page, "1a", { "New tolerance": "3 %", Reason: "Read from a graph" });
  await release(page);
  const expected = { [ONLINE]: "13", [HASTY]: "6.5", [KEYED]: "7.5", [UPLOADED]: "8", [ABSENT]: "" };
  assert.deepEqual(await totals(page), expected);
  const printed = await (await server.newDevice()).newPage();
  await signIn(server, printed, KEYED, codes[KEYED]);
  for (const [student, theirs] of [[ONLINE, online], [HASTY, hasty], [KEYED, printed]]) {
    await theirs.goto("/results");
    await waitForText(theirs, ".total", new RegExp(`(^|\\s)${expected[student]}\\s+out of\\s+13`));
  }

  const [marks, parts] = [await resultsFile(page, "marks.csv"), await resultsFile(page, "parts.csv")];
  await openTab(page, "Papers");
  writeFileSync(join(server.folder, "issued.json"), (await fetchFile(page, "issued.json")).buffer);
  writeFileSync(join(server.folder, "all.csv"), sheet(scripts, Object.keys(WRITTEN_MARKS), { [KEYED]: "0.5" }));
  server.run("grade", ".", "all.csv", "--out", "graded");
  assert.deepEqual(Object.fromEntries(rows(server.read("graded/marks.csv")).map((row) => [row.student, row.total])), expected);
  assert.equal(marks.buffer.toString(), server.read("graded/marks.csv"));
  assert.equal(parts.buffer.toString(), server.read("graded/parts.csv"));
});
