// A whole exam, with and without JavaScript.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { answerBox, auditPage, makePhoto, newTab, press, saveAnswer, signIn, startExam, waitForNote, waitForText } from "../support/student.js";

/**
 * Presses Tab until the focus is on `selector`.
 * @param {import("playwright-core").Page} page
 * @param {string} selector
 */
async function tabTo(page, selector) {
  for (let presses = 0; presses < 80; presses++) {
    if (await page.locator(selector).evaluateAll((all) => all.includes(document.activeElement))) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`the keyboard cannot reach ${selector}`);
}

test("an exam is sat by keyboard alone, and every page of it passes axe", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await newTab(await server.newDevice(), "/");
  const { keyboard } = page;
  /** @param {string} selector */
  const enter = async (selector) => {
    await tabTo(page, selector);
    await Promise.all([page.waitForEvent("load"), keyboard.press("Enter")]);
  };
  assert.equal(await page.evaluate(() => isSecureContext), false);
  await auditPage(page, "sign-in");
  for (const [field, text] of [["#student", "0001"], ["#code", server.code("0001")]]) {
    await tabTo(page, field);
    await keyboard.type(text);
  }
  await enter("#code");
  await auditPage(page, "instructions");
  await enter("button:text('Start the exam')");

  await tabTo(page, "[name='answer:1']");
  await keyboard.press("ArrowDown");
  await waitForNote(page, "1", /Saved/);
  const typed = { "2a": "1.2e1", "2b": "12 kg", "3a": "The speed swings." };
  for (const [label, text] of Object.entries(typed)) {
    await tabTo(page, `[name='answer:${label}']`);
    await keyboard.type(text);
  }
  // Listening must be under way before the key is pressed, or the system's own dialog opens.
  const chooser = page.waitForEvent("filechooser");
  await tabTo(page, "[data-place='3a'] > .plain");
  await keyboard.press("Enter");
  await (await chooser).setFiles(await makePhoto(server));
  await waitForText(page, "[data-place='3a'] .note", "Photo saved");
  await waitForNote(page, "2a", /Saved\s*Read as 12\srad\/s/);
  await waitForNote(page, "2b", /Saved\s*This is a mass/);
  await waitForText(page, "#summary", "All saved · 4 of");
  await auditPage(page, "paper");

  await tabTo(page, "[name='answer:3b.i']");
  await keyboard.type("150");
  await enter("button:text('Review and submit')");
  await waitForText(page, "tr[data-part='3b.i']", "150");
  await auditPage(page, "review");
  await enter("#submit");
  await waitForText(page, "h1", "Your answers are submitted");
  await auditPage(page, "receipt");
  assert.deepEqual(await server.savedAnswers("0001"), { 1: "A", ...typed, "3b.i": "150" });
  await enter("button:text('Sign out')");
  await waitForText(page, "h1", "Sign in");
});

test("the list and the count under an any-N rule follow what is saved", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  const state = async () => [
    await page.locator("#outline .answered").evaluateAll((links) => links.map((link) => link.dataset.label)),
    await page.locator("[data-tally]").allTextContents(),
  ];
  assert.deepEqual(await state(), [[], ["0", "0"]]);
  await saveAnswer(page, "3b.i", "150");
  await saveAnswer(page, "3b.ii", "160");
  assert.deepEqual(await state(), [["3b.i", "3b.ii"], ["1", "1"]]);
  await saveAnswer(page, "4a", "7");
  await answerBox(page, "3b.i").fill("");
  await waitForNote(page, "3b.i", /Cleared/);
  assert.deepEqual(await state(), [["3b.ii", "4a"], ["2", "2"]]);
  await page.reload();
  assert.deepEqual(await state(), [["3b.ii", "4a"], ["2", "2"]]);
  await page.getByRole("link", { name: /3b\.ii\s*, answered/ }).waitFor();
  await press(page, "Review and submit");
  await waitForText(page, ".rule", "Part B: answer any 1. You have answered 2.");
});

test("a wide figure keeps its lettering legible on a phone, and scrolls", async (t) => {
  const page = await startExam(await TestServer.withExam(t));
  const drawing = page.locator("#question-4 .drawing");
  await page.locator("#question-4 figcaption").waitFor();
  assert.ok(await drawing.evaluate((frame) => frame.scrollWidth > frame.clientWidth && frame.tabIndex === 0));
  const pixels = await drawing.locator("svg").evaluate((svg) => {
    const size = Number(svg.querySelector("[font-size]").getAttribute("font-size"));
    return (size * svg.getBoundingClientRect().width) / svg.viewBox.baseVal.width;
  });
  assert.ok(pixels >= 11, `the lettering is ${pixels} px`);
});

test("an exam is sat with JavaScript off, photos and all", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice({ javaScriptEnabled: false });
  const page = await startExam(server, device);
  await answerBox(page, "2a").fill("14");
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  await waitForNote(page, "2a", /Saved\s*Read as 14/);
  await answerBox(page, "2b").fill("2500");
  await press(page, "Add a photo to 3a");

  await page.getByLabel("Choose a photo").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("<svg/>") });
  await press(page, "Save the photo");
  await waitForText(page, "[role=alert]", "not a photo");
  for (const width of [400, 500]) {
    await page.getByLabel("Choose a photo").setInputFiles(await makePhoto(server, width));
    await press(page, "Save the photo");
  }
  await waitForText(page, "[role=status]", "2 photos saved");
  // axe itself needs JavaScript.
  await auditPage(await newTab(await server.newDevice({ storageState: await device.storageState() }), "/photos/3a"), "photos");
  await press(page, "Remove photo 1");
  await waitForText(page, "[role=status]", "1 photo saved");

  await page.getByRole("link", { name: "Back to the questions" }).click();
  await page.waitForURL("**/paper#part-3a");
  assert.equal(await page.locator("#outline .answered").count(), 3);
  await press(page, "Review and submit");
  await press(page, "Submit my answers");
  await waitForText(page, ".facts", "3 of");
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "14", "2b": "2500" });
});

test("the pages that refuse pass axe", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await (await server.newDevice()).newPage();
  await signIn(server, page, "0001", "WRONG");
  await waitForText(page, "[role=alert]", "do not match");
  await auditPage(page, "wrong-code");
  await page.goto("/nothing");
  await auditPage(page, "not-found");
});
