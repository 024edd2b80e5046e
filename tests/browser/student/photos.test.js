// Photos, from the device to the instructor's folder.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { auditPage, makePhoto, press, saveAnswer, startExam, waitForText } from "../support/student.js";

test("a photo is shrunk, can be removed, and reaches the instructor for review", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  const [chooser, note] = [page.locator("[data-place='3a'] [type=file]"), "[data-place='3a'] .note"];
  await chooser.setInputFiles({ name: "notes.jpg", mimeType: "image/jpeg", buffer: Buffer.from("only text") });
  await waitForText(page, note, "not a photo");
  await chooser.setInputFiles(await makePhoto(server));
  await waitForText(page, "#summary", "All saved · 1 of");
  await page.getByRole("button", { name: "Remove photo 1 for 3a" }).click();
  await waitForText(page, "#summary", "All saved · 0 of");

  await chooser.setInputFiles(await makePhoto(server, 3000, 1500));
  await waitForText(page, note, "Photo saved");
  const size = await page.getByAltText("Photo 1 for 3a").evaluate(async (picture) => {
    picture.loading = "eager";
    await picture.decode();
    return [picture.naturalWidth, picture.naturalHeight];
  });
  assert.deepEqual(size, [2000, 1000]);

  await server.kill();
  server.run("results", "--out", "marks");
  assert.match(server.read("marks/parts.csv"), /^0001,3a,\[photo attached\],,review,/m);
  assert.match(server.read("marks/student-photos/index.csv"), /file\s+0001,3a,0001_3a_1\.jpg\s+$/);
  assert.equal(readFileSync(join(server.folder, "marks/student-photos/0001_3a_1.jpg")).toString("hex", 0, 3), "ffd8ff");
});

test("the bar owns up to a refused photo until the student has dealt with it", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  const [chooser, note] = [page.locator("[data-place='3a'] [type=file]"), "[data-place='3a'] .note"];
  await chooser.setInputFiles({ name: "notes.jpg", mimeType: "image/jpeg", buffer: Buffer.from("only text") });
  await waitForText(page, note, "not a photo");
  await saveAnswer(page, "2a", "1");
  assert.equal(await page.locator("#summary").innerText(), "Not saved: photo for 3a");
  await auditPage(page, "photo-refused");
  await page.getByRole("button", { name: "Go on without that photo" }).click();
  await waitForText(page, "#summary", "All saved · 1 of");

  // As nginx refuses a body over its own limit.
  await page.route("**/photos/3a", (route) => route.fulfill({ status: 413, body: "<h1>Too Large</h1>" }), { times: 1 });
  await chooser.setInputFiles(await makePhoto(server));
  await waitForText(page, note, "too large");
  assert.equal(await page.locator("#summary").innerText(), "Not saved: photo for 3a");
  await press(page, "Review and submit");
  await waitForText(page, "tr[data-part='3a']", "No answer");
});
