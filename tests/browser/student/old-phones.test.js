// Chromium with what iOS 15.0 lacks taken out of it. The linter holds the scripts to that version's syntax.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { answerBox, auditPage, makePhoto, press, saveAnswer, signIn, startExam, waitForNote, waitForText } from "../support/student.js";

/** Runs in the page, before any script of its own. */
function removeNewFeatures() {
  const lacking = [
    [HTMLFormElement.prototype, "requestSubmit"],
    [SubmitEvent.prototype, "submitter"],
    [HTMLElement.prototype, "inert", "showPopover"],
    [HTMLInputElement.prototype, "showPicker"],
    [HTMLImageElement.prototype, "loading"],
    [AbortSignal, "timeout", "any"],
    [AbortSignal.prototype, "reason", "throwIfAborted"],
    [Array.prototype, "at", "findLast", "findLastIndex", "toSorted", "toReversed", "with"],
    [String.prototype, "at"],
    [Object, "hasOwn", "groupBy"],
    [Promise, "withResolvers"],
    [window, "SubmitEvent", "structuredClone", "BroadcastChannel", "OffscreenCanvas", "HTMLDialogElement", "requestIdleCallback"],
    // It is there, but is not known to turn a photo upright.
    [window, "createImageBitmap"],
  ];
  for (const [owner, ...names] of lacking) for (const name of names) delete owner[name];
}

/** @param {TestServer} server */
async function oldPhone(server) {
  const device = await server.newDevice();
  await device.addInitScript(removeNewFeatures);
  // A browser drops a whole rule whose selector it does not know, and a declaration whose value it does not.
  await device.route("**/*.css", async (route) => {
    const sheet = await (await fetch(`http://127.0.0.1:${server.port}${new URL(route.request().url()).pathname}`)).text();
    const body = sheet.replaceAll(/:has\(|:focus-visible|accent-color|anywhere|math-depth|\bscripting\b|\blocal\b|\bdvh\b/g, "$&-unknown?");
    await route.fulfill({ contentType: "text/css", body });
  });
  return device;
}

/**
 * A JPEG 300 wide and 200 high, whose Exif says that the phone was held upright.
 * @param {import("playwright-core").Page} page
 */
async function sidewaysPhoto(page) {
  const plain = await page.screenshot({ type: "jpeg", fullPage: true, clip: { x: 0, y: 0, width: 300, height: 200 } });
  const exif = Buffer.from("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000", "hex");
  return { name: "photo.jpg", mimeType: "image/jpeg", buffer: Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]) };
}

test("an exam is sat and submitted without what iOS 15 lacks", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server, await oldPhone(server));
  assert.equal(await page.evaluate(() => document.forms[0].requestSubmit), undefined);
  await page.locator("[name='answer:1'][value=B]").check();
  await answerBox(page, "2a").fill("12");
  await answerBox(page, "2a").press("Enter");
  await waitForNote(page, "2a", /Saved\s*Read as 12/);
  await page.locator("[data-place='3a'] [type=file]").setInputFiles(await sidewaysPhoto(page));
  await waitForText(page, "[data-place='3a'] .note", "Photo saved");
  const size = await page.getByAltText("Photo 1 for 3a").evaluate(async (picture) => {
    await picture.decode();
    return [picture.naturalWidth, picture.naturalHeight];
  });
  assert.deepEqual(size, [200, 300]);
  await page.locator("[data-place='question-2'] [type=file]").setInputFiles(await makePhoto(server));
  await auditPage(page, "old-phone-paper");

  await answerBox(page, "2b").fill("34");
  await press(page, "Sign out");
  await signIn(server, page, "0001");
  const unbroken = "w".repeat(120);
  await answerBox(page, "3a").fill(unbroken);
  await press(page, "Review and submit");
  await auditPage(page, "old-phone-review");
  await press(page, "Submit my answers");
  await waitForText(page, "h1", "Your answers are submitted");
  assert.deepEqual(await server.savedAnswers("0001"), { 1: "B", "2a": "12", "2b": "34", "3a": unbroken });
  await press(page, "Sign out");
  await waitForText(page, "h1", "Sign in");
});

test("a save that hangs is given up and sent again", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await oldPhone(server);
  await device.clock.install();
  const page = await startExam(server, device);
  await page.route("**/paper/2a", () => {}, { times: 1 });
  await Promise.all([page.waitForRequest("**/paper/2a"), answerBox(page, "2a").fill("5")]);
  await device.clock.fastForward(10_000);
  await waitForNote(page, "2a", /Not saved/);
  await device.clock.fastForward(3000);
  await waitForNote(page, "2a", /Saved\s*Read as 5/);
  await saveAnswer(page, "2a", "6");
});
