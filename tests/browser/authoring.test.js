import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join as joinPath } from "node:path";
import { test } from "node:test";
import { inflateRawSync } from "node:zlib";

import { Hall } from "./hall.js";
import { colleague, download, follow, join, textFile } from "./instructor.js";
import { addQuestions, buildExam, saved, uploadExam, uploadFiles } from "./steps/authoring.js";
import { audit, press, shows } from "./student.js";

const [EVERY_KEY, QUESTION] = ["every-key.yaml", "../../templates/starter/question.yaml"].map((name) => readFileSync(new URL(name, import.meta.url), "utf8"));
const CREST = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><script>throw new Error('it ran')</script><circle cx='4' cy='4' r='4'/></svg>";

/** @type {(hall: Hall, name: string, content: string | Buffer) => void} */
function put(hall, name, content) {
  mkdirSync(dirname(joinPath(hall.folder, name)), { recursive: true });
  writeFileSync(joinPath(hall.folder, name), content);
}

/** What `flyball generate` makes of an exam file. @type {(hall: Hall, file: string) => any} */
function generated(hall, file) {
  hall.run("generate", file, "--papers", "2", "--seed", "same", "--pdf", "none", "--out", `${file}.out`);
  return JSON.parse(hall.read(`${file}.out/issued.json`));
}

/** Reads deflated entries by their local headers. @type {(hall: Hall, zip: Buffer, folder: string) => void} */
function unzip(hall, zip, folder) {
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50; ) {
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const [name, start] = [zip.toString("utf8", at + 30, nameEnd), nameEnd + zip.readUInt16LE(at + 28)];
    at = start + zip.readUInt32LE(at + 18);
    put(hall, `${folder}/${name}`, inflateRawSync(zip.subarray(start, at)));
  }
}

test("an exam is built from nothing, previewed, and carried on by the commands", async (t) => {
  const hall = await Hall.empty(t);
  const page = await join(hall);
  await page.goto("/instructor/drafts/new");
  await audit(page, "new-draft");
  await buildExam(page, { title: "Quiz", questions: ["governors/porter-speeds", "flywheels/what-a-flywheel-controls"], settings: { "Time allowed": "soon" } });
  await shows(page, "#total", "2 questions, 9 marks");
  await shows(page, "#findings", /Time allowed:\s+“soon” is not a length of time/);
  await page.getByLabel("Time allowed").fill("45 min");
  await page.getByLabel("Opens").pressSequentially("0505");
  await page.getByLabel("Course").focus();
  await shows(page, "#findings", /Opens:\s+“unfinished” is not a date with a time/);
  await page.getByLabel("Opens").fill("2030-05-14T09:30");
  assert.equal(await page.getByLabel("Time zone").inputValue(), await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone));
  await page.getByLabel("Time zone").fill("Asia/Kolkata");
  await page.getByRole("group", { name: "Question 1" }).getByLabel("Marks").fill("4");
  await shows(page, "#total", "2 questions, 5 marks");

  // The keyboard stays with the question that it moves.
  await page.getByRole("button", { name: "Move up: Question 2" }).focus();
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  await page.locator("button[aria-label='Move up: Question 1']:focus").waitFor();
  await press(page, "Join to the one above: Question 2");
  await press(page, "Add a pick by topic");
  const pick = page.getByRole("group", { name: "Question 2" });
  await pick.getByLabel("Steering").check();
  await pick.getByLabel("Choice").check();
  await pick.getByLabel("Marks each").fill("5");
  await page.getByLabel("Students answer any").fill("1");
  await press(page, "Add a section");
  await addQuestions(page, ["cams/kinds-of-follower", "gyroscopes/aeroplane-in-a-turn"], 1);
  await page.getByLabel("Remove: Question 4").click();
  await press(page, "Yes, remove Question 4");
  await shows(page, "#total", "3 questions, 9 marks");
  await page.locator("summary", { hasText: "Picked at random" }).click();
  await shows(page, "#verdict", "Ready to issue");
  await audit(page, "draft");

  await page.getByLabel("Course").fill("ME 301");
  const file = await download(page.getByRole("link", { name: "Download the exam file" }));
  put(hall, file.name, file.buffer);
  const issued = generated(hall, "Quiz.yaml");
  assert.deepEqual([issued.course, issued.duration, issued.schedule.opens], ["ME 301", 2700, "2030-05-14T04:00:00Z"]);
  assert.deepEqual(issued.slots.map((slot) => [slot.number, slot.section]), [[1, 0], [1, 0], [2, 0], [3, 1]]);
  await press(page, "Preview");
  await shows(page, "main", "out of 9");
  await audit(page, "preview");
  hall.run("preview", "Quiz.yaml");
  const pdf = await download(page.getByRole("link", { name: "Download as PDF" }));
  assert.ok(pdf.buffer.equals(readFileSync(joinPath(hall.folder, "Quiz-preview.pdf"))));

  await page.goto("/instructor/bank?words=porter+friction&to=1-1");
  await audit(page, "bank");
  await follow(page, "Solution of Limiting speeds of a Porter governor with friction");
  await audit(page, "question");
});

test("an uploaded exam loses nothing by being edited, and its download uploads again", async (t) => {
  const hall = await Hall.empty(t);
  const page = await join(hall);
  const files = { "exam.yaml": EVERY_KEY, "art/crest.svg": CREST, "our bank/own/bounce.yaml": QUESTION };
  for (const [name, text] of Object.entries(files)) put(hall, `first/${name}`, text);
  await uploadExam(page, ...Object.entries(files).map(([name, text]) => textFile(name.split("/").pop(), text)));
  await shows(page, ".notice", "but not its comments");
  await page.getByLabel("Course").fill("Changed");
  await saved(page);
  await page.reload();
  assert.equal(await page.getByLabel("Course").inputValue(), "Changed");
  await page.getByLabel("Course").fill("0301");
  await shows(page, "#verdict", "Ready to issue");
  await audit(page, "draft-with-everything");
  const zip = await download(page.getByRole("link", { name: "Download the exam file" }));
  unzip(hall, zip.buffer, "second");
  assert.deepEqual(generated(hall, "second/exam.yaml"), generated(hall, "first/exam.yaml"));

  const elsewhere = await join(await Hall.empty(t));
  await uploadExam(elsewhere, zip);
  await shows(elsewhere, "#verdict", "Ready to issue");

  const other = await colleague(hall, page);
  await other.goto("/instructor/drafts/1");
  await other.getByLabel("Course").fill("Theirs");
  await saved(other);
  await page.getByLabel("Course").fill("Mine");
  await shows(page, "[role=alert]", "changed by Lecturer Two");
  await audit(page, "draft-clash");
  await press(page, "Keep mine as a new draft");
  await other.reload();
  assert.deepEqual(await Promise.all([page, other].map((own) => own.getByLabel("Course").inputValue())), ["Mine", "Theirs"]);
});

test("own files are checked, replaced and deleted", async (t) => {
  const hall = await Hall.empty(t);
  const page = await join(hall);
  const pump = `${QUESTION}figure: {image: crest.svg, alt: A pump}\n`;
  await uploadFiles(page, textFile("pump.yaml", pump));
  await shows(page, "[role=alert]", "There is no file");
  await uploadFiles(page, textFile("endless.yaml", QUESTION.replace("Neglect damping.", "{% for a in range(end=90000) %}{% for b in range(end=90000) %}{% endfor %}{% endfor %}")));
  await shows(page, "[role=alert]", /questions\/mine\/endless\.yaml.* was stopped/);
  await uploadFiles(page, textFile("pump.yaml", pump), textFile("crest.svg", CREST), await download(page.getByRole("link", { name: "Flyball's template" })));
  await shows(page, ".notice", "Added 3 files");
  await audit(page, "files");
  // The script in the figure would throw, which the hall counts as a fault.
  await follow(page, "A machine bouncing on its springs");
  await page.getByRole("img", { name: "A pump" }).waitFor();

  await uploadFiles(page, textFile("pump.yaml", pump.replace("A machine bouncing", "A pump bouncing")));
  await audit(page, "replace");
  await press(page, "Replace");
  await shows(page, "td", "A pump bouncing");
  await follow(page, "Delete my-paper.typ");
  await press(page, "Delete the file");
  assert.equal(await page.locator("tbody tr").count(), 2);
});
