import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { inflateRawSync } from "node:zlib";

import { TestServer } from "../support/server.js";
import { createAccount, download, followLink, inviteColleague, textFile } from "../support/instructor.js";
import { addQuestions, buildExam, uploadExam, uploadFiles, waitForDraftSaved } from "../support/authoring.js";
import { auditPage, press, waitForText } from "../support/student.js";

const EVERY_KEY = readFileSync(new URL("../every-key.yaml", import.meta.url), "utf8");
const QUESTION = readFileSync(new URL("../../../templates/starter/question.yaml", import.meta.url), "utf8");
const CREST = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><script>throw new Error('it ran')</script><circle cx='4' cy='4' r='4'/></svg>";

/** @type {(server: TestServer, name: string, content: string | Buffer) => void} */
function writeFile(server, name, content) {
  mkdirSync(dirname(join(server.folder, name)), { recursive: true });
  writeFileSync(join(server.folder, name), content);
}

/** What `flyball generate` makes of an exam file. @type {(server: TestServer, file: string) => any} */
function generated(server, file) {
  server.run("generate", file, "--papers", "2", "--seed", "same", "--pdf", "none", "--out", `${file}.out`);
  return JSON.parse(server.read(`${file}.out/issued.json`));
}

/** Reads deflated entries by their local headers. @type {(server: TestServer, zip: Buffer, folder: string) => void} */
function unzip(server, zip, folder) {
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50; ) {
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const [name, start] = [zip.toString("utf8", at + 30, nameEnd), nameEnd + zip.readUInt16LE(at + 28)];
    at = start + zip.readUInt32LE(at + 18);
    writeFile(server, `${folder}/${name}`, inflateRawSync(zip.subarray(start, at)));
  }
}

test("an exam is built from nothing, previewed, and carried on by the commands", async (t) => {
  const server = await TestServer.empty(t);
  const page = await createAccount(server);
  await page.goto("/instructor/drafts/new");
  await auditPage(page, "new-draft");
  await buildExam(page, { title: "Quiz", questions: ["governors/porter-speeds", "flywheels/what-a-flywheel-controls"], settings: { "Time allowed": "soon" } });
  await waitForText(page, "#total", "2 questions, 9 marks");
  await waitForText(page, "#findings", /Time allowed:\s+“soon” is not a length of time/);
  await page.getByLabel("Time allowed").fill("45 min");
  await page.getByLabel("Opens").pressSequentially("0505");
  await page.getByLabel("Course").focus();
  await waitForText(page, "#findings", /Opens:\s+“unfinished” is not a date with a time/);
  await page.getByLabel("Opens").fill("2030-05-14T09:30");
  assert.equal(await page.getByLabel("Time zone").inputValue(), await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone));
  await page.getByLabel("Time zone").fill("Asia/Kolkata");
  await page.getByRole("group", { name: "Question 1" }).getByLabel("Marks").fill("4");
  await waitForText(page, "#total", "2 questions, 5 marks");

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
  await waitForText(page, "#total", "3 questions, 9 marks");
  await page.locator("summary", { hasText: "Picked at random" }).click();
  await waitForText(page, "#verdict", "Ready to issue");
  await auditPage(page, "draft");

  await page.getByLabel("Course").fill("ME 301");
  const file = await download(page.getByRole("link", { name: "Download the exam file" }));
  writeFile(server, file.name, file.buffer);
  const issued = generated(server, "Quiz.yaml");
  assert.deepEqual([issued.course, issued.duration, issued.schedule.opens], ["ME 301", 2700, "2030-05-14T04:00:00Z"]);
  assert.deepEqual(issued.slots.map((slot) => [slot.number, slot.section]), [[1, 0], [1, 0], [2, 0], [3, 1]]);
  await press(page, "Preview");
  await waitForText(page, "main", "out of 9");
  await auditPage(page, "preview");
  server.run("preview", "Quiz.yaml");
  const pdf = await download(page.getByRole("link", { name: "Download as PDF" }));
  assert.ok(pdf.buffer.equals(readFileSync(join(server.folder, "Quiz-preview.pdf"))));

  await page.goto("/instructor/bank?words=porter+friction&to=1-1");
  await auditPage(page, "bank");
  await followLink(page, "Solution of Limiting speeds of a Porter governor with friction");
  await auditPage(page, "question");
});

test("an uploaded exam loses nothing by being edited, and its download uploads again", async (t) => {
  const server = await TestServer.empty(t);
  const page = await createAccount(server);
  const files = { "exam.yaml": EVERY_KEY, "art/crest.svg": CREST, "our bank/own/bounce.yaml": QUESTION };
  for (const [name, text] of Object.entries(files)) writeFile(server, `first/${name}`, text);
  await uploadExam(page, ...Object.entries(files).map(([name, text]) => textFile(name.split("/").pop(), text)));
  await waitForText(page, ".notice", "but not its comments");
  await page.getByLabel("Course").fill("Changed");
  await waitForDraftSaved(page);
  await page.reload();
  assert.equal(await page.getByLabel("Course").inputValue(), "Changed");
  await page.getByLabel("Course").fill("0301");
  await waitForText(page, "#verdict", "Ready to issue");
  await auditPage(page, "draft-with-everything");
  const zip = await download(page.getByRole("link", { name: "Download the exam file" }));
  unzip(server, zip.buffer, "second");
  assert.deepEqual(generated(server, "second/exam.yaml"), generated(server, "first/exam.yaml"));

  const elsewhere = await createAccount(await TestServer.empty(t));
  await uploadExam(elsewhere, zip);
  await waitForText(elsewhere, "#verdict", "Ready to issue");

  const other = await inviteColleague(server, page);
  await other.goto("/instructor/drafts/1");
  await other.getByLabel("Course").fill("Theirs");
  await waitForDraftSaved(other);
  await page.getByLabel("Course").fill("Mine");
  await waitForText(page, "[role=alert]", "changed by Lecturer Two");
  await auditPage(page, "draft-clash");
  await press(page, "Keep mine as a new draft");
  await other.reload();
  assert.deepEqual(await Promise.all([page, other].map((own) => own.getByLabel("Course").inputValue())), ["Mine", "Theirs"]);
});

test("own files are checked, replaced and deleted", async (t) => {
  const server = new TestServer(t);
  // The endless question below is stopped sooner.
  server.environment.FLYBALL_TEST_WATCHDOG_SPEED = "4";
  await server.serve();
  const page = await createAccount(server);
  const pump = `${QUESTION}figure: {image: crest.svg, alt: A pump}\n`;
  await uploadFiles(page, textFile("pump.yaml", pump));
  await waitForText(page, "[role=alert]", "There is no file");
  await uploadFiles(page, textFile("endless.yaml", QUESTION.replace("Neglect damping.", "{% for a in range(end=90000) %}{% for b in range(end=90000) %}{% endfor %}{% endfor %}")));
  await waitForText(page, "[role=alert]", /questions\/mine\/endless\.yaml.* was stopped/);
  await uploadFiles(page, textFile("pump.yaml", pump), textFile("crest.svg", CREST), await download(page.getByRole("link", { name: "Flyball's template" })));
  await waitForText(page, ".notice", "Added 3 files");
  await auditPage(page, "files");
  // The script in the figure would throw, which fails the test when the server is closed.
  await followLink(page, "A machine bouncing on its springs");
  await page.getByRole("img", { name: "A pump" }).waitFor();

  await uploadFiles(page, textFile("pump.yaml", pump.replace("A machine bouncing", "A pump bouncing")));
  await auditPage(page, "replace");
  await press(page, "Replace");
  await waitForText(page, "td", "A pump bouncing");
  await followLink(page, "Delete my-paper.typ");
  await press(page, "Delete the file");
  assert.equal(await page.locator("tbody tr").count(), 2);
});
