// Photos, from the device to the instructor's folder.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Hall } from "./hall.js";
import { answer, audit, press, shows, sketch, start } from "./student.js";

test("a photo is shrunk, can be removed, and reaches the instructor for review", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  const [chooser, note] = [page.locator("[data-place='3a'] [type=file]"), "[data-place='3a'] .note"];
  await chooser.setInputFiles({ name: "notes.jpg", mimeType: "image/jpeg", buffer: Buffer.from("only text") });
  await shows(page, note, "not a photo");
  await chooser.setInputFiles(await sketch(hall));
  await shows(page, "#summary", "All saved · 1 of");
  await page.getByRole("button", { name: "Remove photo 1 for 3a" }).click();
  await shows(page, "#summary", "All saved · 0 of");

  await chooser.setInputFiles(await sketch(hall, 3000, 1500));
  await shows(page, note, "Photo saved");
  const size = await page.getByAltText("Photo 1 for 3a").evaluate(async (picture) => {
    picture.loading = "eager";
    await picture.decode();
    return [picture.naturalWidth, picture.naturalHeight];
  });
  assert.deepEqual(size, [2000, 1000]);

  await hall.kill();
  hall.run("results", "--out", "marks");
  assert.match(hall.read("marks/parts.csv"), /^0001,3a,\[photo attached\],,review,/m);
  assert.match(hall.read("marks/student-photos/index.csv"), /file\s+0001,3a,0001_3a_1\.jpg\s+$/);
  assert.equal(readFileSync(join(hall.folder, "marks/student-photos/0001_3a_1.jpg")).toString("hex", 0, 3), "ffd8ff");
});

test("the bar owns up to a refused photo until the student has dealt with it", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  const [chooser, note] = [page.locator("[data-place='3a'] [type=file]"), "[data-place='3a'] .note"];
  await chooser.setInputFiles({ name: "notes.jpg", mimeType: "image/jpeg", buffer: Buffer.from("only text") });
  await shows(page, note, "not a photo");
  await answer(page, "2a", "1");
  assert.equal(await page.locator("#summary").innerText(), "Not saved: photo for 3a");
  await audit(page, "photo-refused");
  await page.getByRole("button", { name: "Go on without that photo" }).click();
  await shows(page, "#summary", "All saved · 1 of");

  // As nginx refuses a body over its own limit.
  await page.route("**/photos/3a", (route) => route.fulfill({ status: 413, body: "<h1>Too Large</h1>" }), { times: 1 });
  await chooser.setInputFiles(await sketch(hall));
  await shows(page, note, "too large");
  assert.equal(await page.locator("#summary").innerText(), "Not saved: photo for 3a");
  await press(page, "Review and submit");
  await shows(page, "tr[data-part='3a']", "No answer");
});
