// A network that fails, tabs that close or disagree, and a device that changes hands.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Hall } from "./hall.js";
import { answer, audit, box, newTab, notes, press, shows, signIn, sketch, start } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Types with the network down, and closes the tab before it is back.
 * @type {(page: Page, label: string, text: string) => Promise<void>}
 */
async function strand(page, label, text) {
  await page.context().setOffline(true);
  await box(page, label).fill(text);
  await notes(page, label, /Not saved.*waits on your device/s);
  // A closing tab tries once more to save, at a moment when Chromium may have stopped holding it offline.
  await page.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("offline"));
  });
  await page.close();
  await page.context().setOffline(false);
}

test("a change made offline says so, holds up the review, and goes when the network is back", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await page.context().setOffline(true);
  await box(page, "2a").fill("77");
  await page.getByRole("button", { name: "Review and submit" }).click();
  await page.locator("[name='answer:2a']:focus").waitFor();
  await shows(page, "#summary", "Not saved: 2a");
  await audit(page, "offline");
  assert.deepEqual(await hall.saved("0001"), {});
  await page.context().setOffline(false);
  await notes(page, "2a", /Saved\s*Read as 77/);
  assert.deepEqual(await hall.saved("0001"), { "2a": "77" });
});

test("text, a choice and a photo outlive a reload while the server is down", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await answer(page, "2a", "1");
  await hall.kill();
  await box(page, "2a").fill("2");
  await page.locator("[name='answer:1'][value=B]").check();
  await page.locator("[data-place='question-2'] [type=file]").setInputFiles(await sketch(hall));
  await shows(page, "[data-place='question-2'] .note", "waits on your device");
  await box(page, "3a").fill("Typed just\nbefore the reload");
  await assert.rejects(page.reload(), /ERR_CONNECTION/);
  // Left open, the browser's error page would reload itself at a time of its own choosing.
  await page.close();

  await hall.serve();
  const again = await newTab(page.context());
  await shows(again, "[data-place='question-2'] .note", "Photo saved");
  await shows(again, "#summary", "All saved · 3 of");
  assert.deepEqual(await hall.saved("0001"), { 1: "B", "2a": "2", "3a": "Typed just\nbefore the reload" });
  await press(again, "Review and submit");
  await press(again, "Submit my answers");
  assert.equal(await again.locator("#too-late").isVisible(), false);
});

test("a change outlives a reload that gets the page but cannot save", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await page.route("**/paper/*", (route) => route.abort());
  await box(page, "2a").fill("5");
  await page.reload();
  await page.reload();
  await notes(page, "2a", /Not saved/);
  assert.equal(await box(page, "2a").inputValue(), "5");
  await page.unrouteAll();
  await notes(page, "2a", /Saved\s*Read as 5/);
});

test("the review cannot be submitted over a change that a closed tab left waiting", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  await strand(await start(hall, device), "2a", "9");
  await newTab(device, "/results");
  const page = await newTab(device, "/submit");
  await page.locator("#submit:disabled").waitFor();
  await page.getByRole("link", { name: "Go back to the questions" }).click();
  await notes(page, "2a", /Saved\s*Read as 9/);
});

test("a waiting change never overwrites a newer answer, however often the page is reloaded", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  await strand(await start(hall, device), "2a", "11");
  await (await hall.api("0001"))("answers/2a", { method: "PUT", body: JSON.stringify({ text: "22", revision: 1 }) });
  const page = await newTab(device);
  await notes(page, "2a", /Another tab or device/);
  await page.reload();
  await shows(page, "#part-2a blockquote", "22");
  assert.equal(await box(page, "2a").inputValue(), "11");
  await audit(page, "clash");
  await page.getByRole("button", { name: "Keep the saved answer" }).click();
  await notes(page, "2a", /Saved\s*Read as 22/);
  await page.reload();
  assert.equal(await box(page, "2a").inputValue(), "22");
  assert.deepEqual(await hall.saved("0001"), { "2a": "22" });
});

test("a save whose reply was lost is not mistaken for another tab's", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  const api = await hall.api("0001");
  await page.route("**/paper/2a", async (route) => {
    if (route.request().postDataJSON().text === "78") await api("answers/2a", { method: "PUT", body: route.request().postData() });
    await route.abort();
  });
  await box(page, "2a").fill("78");
  await notes(page, "2a", /Not saved/);
  await box(page, "2a").fill("79");
  await page.close();
  await notes(await newTab(page.context()), "2a", /Saved\s*Read as 79/);
});

test("an old tab is refused, and replaces the newer answer only when told to", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  const old = await newTab(page.context());
  await answer(page, "2a", "12");
  await box(old, "2a").fill("99");
  await notes(old, "2a", /Another tab/);
  assert.deepEqual(await hall.saved("0001"), { "2a": "12" });
  await old.getByRole("button", { name: "Replace it with mine" }).click();
  await notes(old, "2a", /Saved\s*Read as 99/);
  assert.deepEqual(await hall.saved("0001"), { "2a": "99" });
});

test("waiting changes go after their owner signs in again", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  await strand(await start(hall, device), "2a", "31");
  await device.clearCookies();
  const page = await device.newPage();
  await signIn(hall, page, "0001");
  await notes(page, "2a", /Saved\s*Read as 31/);
});

test("nothing of one student's reaches the next at the same device", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  const left = await start(hall, device);
  await left.route(/\/(paper|photos)\/./, (route) => route.abort());
  await box(left, "3a").fill("my own words");
  await left.locator("[data-place='3a'] [type=file]").setInputFiles(await sketch(hall));
  await shows(left, "[data-place='3a'] .note", "waits on your device");
  await device.clearCookies();

  const page = await start(hall, device, "0002");
  await shows(left, ".who", "Student Two");
  await shows(page, "#summary", "All saved · 0 of");
  assert.equal(await box(page, "3a").inputValue(), "");
  const { origins } = await device.storageState({ indexedDB: true });
  assert.doesNotMatch(JSON.stringify(origins), /my own words|flyball\//);
  assert.deepEqual([await hall.saved("0002"), await (await hall.api("0002"))("photos")], [{}, []]);
});

test("a change that missed the end is shown on the receipt, and erased on signing out", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  await strand(await start(hall, device), "2a", "4321");
  await (await hall.api("0001"))("submit", { method: "POST" });
  const page = await newTab(device);
  await shows(page, "#too-late", "4321");
  await audit(page, "too-late");
  await press(page, "Sign out");
  assert.doesNotMatch(JSON.stringify((await device.storageState()).origins), /4321/);
});

test("where the browser will keep nothing, the page says to stay open", async (t) => {
  const hall = await Hall.open(t);
  const device = await hall.device();
  await device.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("refused") }));
  const page = await start(hall, device);
  await device.setOffline(true);
  await box(page, "2a").fill("6");
  await notes(page, "2a", /Not saved.*Keep this page open/s);
  await device.setOffline(false);
  await notes(page, "2a", /Saved\s*Read as 6/);
});
