// A network that fails, tabs that close or disagree, and a device that changes hands.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { answerBox, auditPage, makePhoto, newTab, press, saveAnswer, signIn, startExam, waitForNote, waitForText } from "../support/student.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * A page that is closed or reloaded tries once more to save, when Chromium may have stopped holding back its requests.
 * @type {(page: Page) => Promise<void>}
 */
const blockLastSave = (page) =>
  page.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("offline"));
  });

/**
 * Types with the network down, and closes the tab before it is back.
 * @type {(page: Page, label: string, text: string) => Promise<void>}
 */
async function typeOfflineAndClose(page, label, text) {
  await page.context().setOffline(true);
  await answerBox(page, label).fill(text);
  await waitForNote(page, label, /Not saved.*waits on your device/s);
  await blockLastSave(page);
  await page.close();
  await page.context().setOffline(false);
}

test("a change made offline says so, holds up the review, and goes when the network is back", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await page.context().setOffline(true);
  await answerBox(page, "2a").fill("77");
  await page.getByRole("button", { name: "Review and submit" }).click();
  await page.locator("[name='answer:2a']:focus").waitFor();
  await waitForText(page, "#summary", "Not saved: 2a");
  await auditPage(page, "offline");
  assert.deepEqual(await server.savedAnswers("0001"), {});
  await page.context().setOffline(false);
  await waitForNote(page, "2a", /Saved\s*Read as 77/);
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "77" });
});

test("text, a choice and a photo outlive a reload while the server is down", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await saveAnswer(page, "2a", "1");
  await server.kill();
  await answerBox(page, "2a").fill("2");
  await page.locator("[name='answer:1'][value=B]").check();
  await page.locator("[data-place='question-2'] [type=file]").setInputFiles(await makePhoto(server));
  await waitForText(page, "[data-place='question-2'] .note", "waits on your device");
  await answerBox(page, "3a").fill("Typed just\nbefore the reload");
  await assert.rejects(page.reload(), /ERR_CONNECTION/);
  // Left open, the browser's error page would reload itself at a time of its own choosing.
  await page.close();

  await server.serve();
  const again = await newTab(page.context());
  await waitForText(again, "[data-place='question-2'] .note", "Photo saved");
  await waitForText(again, "#summary", "All saved · 3 of");
  assert.deepEqual(await server.savedAnswers("0001"), { 1: "B", "2a": "2", "3a": "Typed just\nbefore the reload" });
  await press(again, "Review and submit");
  await press(again, "Submit my answers");
  assert.equal(await again.locator("#too-late").isVisible(), false);
});

test("a change outlives a reload that gets the page but cannot save", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await page.route("**/paper/*", (route) => route.abort());
  await answerBox(page, "2a").fill("5");
  for (let reloads = 0; reloads < 2; reloads++) {
    await blockLastSave(page);
    await page.reload();
  }
  await waitForNote(page, "2a", /Not saved/);
  assert.equal(await answerBox(page, "2a").inputValue(), "5");
  await page.unrouteAll();
  await waitForNote(page, "2a", /Saved\s*Read as 5/);
});

test("the review cannot be submitted over a change that a closed tab left waiting", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  await typeOfflineAndClose(await startExam(server, device), "2a", "9");
  await newTab(device, "/results");
  const page = await newTab(device, "/submit");
  await page.locator("#submit:disabled").waitFor();
  await page.getByRole("link", { name: "Go back to the questions" }).click();
  await waitForNote(page, "2a", /Saved\s*Read as 9/);
});

test("a waiting change never overwrites a newer answer, however often the page is reloaded", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  await typeOfflineAndClose(await startExam(server, device), "2a", "11");
  await (await server.api("0001"))("answers/2a", { method: "PUT", body: JSON.stringify({ text: "22", revision: 1 }) });
  const page = await newTab(device);
  await waitForNote(page, "2a", /Another tab or device/);
  await page.reload();
  await waitForText(page, "#part-2a blockquote", "22");
  assert.equal(await answerBox(page, "2a").inputValue(), "11");
  await auditPage(page, "clash");
  await page.getByRole("button", { name: "Keep the saved answer" }).click();
  await waitForNote(page, "2a", /Saved\s*Read as 22/);
  await page.reload();
  assert.equal(await answerBox(page, "2a").inputValue(), "22");
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "22" });
});

test("a save whose reply was lost is not mistaken for another tab's", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  const api = await server.api("0001");
  await page.route("**/paper/2a", async (route) => {
    if (route.request().postDataJSON().text === "78") await api("answers/2a", { method: "PUT", body: route.request().postData() });
    await route.abort();
  });
  await answerBox(page, "2a").fill("78");
  await waitForNote(page, "2a", /Not saved/);
  await answerBox(page, "2a").fill("79");
  await page.close();
  await waitForNote(await newTab(page.context()), "2a", /Saved\s*Read as 79/);
});

test("an old tab is refused, and replaces the newer answer only when told to", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  const old = await newTab(page.context());
  await saveAnswer(page, "2a", "12");
  await answerBox(old, "2a").fill("99");
  await waitForNote(old, "2a", /Another tab/);
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "12" });
  await old.getByRole("button", { name: "Replace it with mine" }).click();
  await waitForNote(old, "2a", /Saved\s*Read as 99/);
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "99" });
});

test("waiting changes go after their owner signs in again", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  await typeOfflineAndClose(await startExam(server, device), "2a", "31");
  await device.clearCookies();
  const page = await device.newPage();
  await signIn(server, page, "0001");
  await waitForNote(page, "2a", /Saved\s*Read as 31/);
});

test("nothing of one student's reaches the next at the same device", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  const left = await startExam(server, device);
  await left.route(/\/(paper|photos)\/./, (route) => route.abort());
  await answerBox(left, "3a").fill("my own words");
  await left.locator("[data-place='3a'] [type=file]").setInputFiles(await makePhoto(server));
  await waitForText(left, "[data-place='3a'] .note", "waits on your device");
  await device.clearCookies();

  const page = await startExam(server, device, "0002");
  await waitForText(left, ".who", "Student Two");
  await waitForText(page, "#summary", "All saved · 0 of");
  assert.equal(await answerBox(page, "3a").inputValue(), "");
  const { origins } = await device.storageState({ indexedDB: true });
  assert.doesNotMatch(JSON.stringify(origins), /my own words|flyball\//);
  assert.deepEqual([await server.savedAnswers("0002"), await (await server.api("0002"))("photos")], [{}, []]);
});

test("a change that missed the end is shown on the receipt, and erased on signing out", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  await typeOfflineAndClose(await startExam(server, device), "2a", "4321");
  await (await server.api("0001"))("submit", { method: "POST" });
  const page = await newTab(device);
  await waitForText(page, "#too-late", "4321");
  await auditPage(page, "too-late");
  await press(page, "Sign out");
  assert.doesNotMatch(JSON.stringify((await device.storageState()).origins), /4321/);
});

test("where the browser will keep nothing, the page says to stay open", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  await device.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("refused") }));
  const page = await startExam(server, device);
  await device.setOffline(true);
  await answerBox(page, "2a").fill("6");
  await waitForNote(page, "2a", /Not saved.*Keep this page open/s);
  await device.setOffline(false);
  await waitForNote(page, "2a", /Saved\s*Read as 6/);
});
