// The page's clock follows the server's, whatever the device's says.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { answerBox, auditPage, press, saveAnswer, signIn, startExam, waitForNote, waitForText } from "../support/student.js";

/** @param {TestServer} server */
const close = (server) => server.run("sitting", "--time-zone", "UTC", "--closes", "now");

/** The page asks the server for the time whenever its own clock has moved this far. */
const POLL_MS = 20_000;

/**
 * Puts the device's clock forward, as the page sees it.
 * @type {(page: import("playwright-core").Page, milliseconds: number) => Promise<void>}
 */
const advanceClock = (page, milliseconds) =>
  page.evaluate((milliseconds) => {
    const { now } = Date;
    Date.now = () => now() + milliseconds;
  }, milliseconds);

test("the clock takes up extra time unprompted, and shrugs off a change to the device's", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await waitForText(page, "#clock", /^1 h [23]\d min left/);
  server.run("sitting", "--student", "0001", "--extra-time", "120 min");
  await advanceClock(page, POLL_MS);
  await waitForText(page, "#clock", /^3 h [23]\d min left/);

  // The server's reply is held back until the wrong time has been seen, to know that it is this reply that mends it.
  await page.route("**/clock", async (route) => {
    await waitForText(page, "#clock", "Time is up");
    await route.continue();
  }, { times: 1 });
  const asked = page.waitForResponse("**/clock");
  await advanceClock(page, 86_400_000);
  await asked;
  await waitForText(page, "#clock", /^3 h [23]\d min left/);
  await saveAnswer(page, "2a", "3");
});

test("a change that is too late stays on the screen, and goes if more time is given", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await saveAnswer(page, "2a", "1");
  await page.context().setOffline(true);
  await answerBox(page, "2a").fill("2");
  close(server);
  await page.context().setOffline(false);
  await waitForNote(page, "2a", /Not saved\s*Time is up/);
  await waitForText(page, "#clock", "Time is up");
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "1" });

  server.run("sitting", "--student", "0001", "--extra-time", "30 min");
  await waitForNote(page, "2a", /Saved\s*Read as 2/);
  await waitForText(page, "#clock", /^[23]\d min/);
});

test("when time is up the paper gives way to the receipt, and comes back with extra time", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await saveAnswer(page, "2a", "1");
  close(server);
  await advanceClock(page, POLL_MS);
  await page.waitForURL("**/receipt");
  await waitForText(page, "h1", "Time is up");
  await auditPage(page, "time-up");
  server.run("sitting", "--student", "0001", "--extra-time", "30 min");
  await advanceClock(page, POLL_MS);
  await page.waitForURL("**/paper");
  assert.equal(await answerBox(page, "2a").inputValue(), "1");
});

test("the pages for an exam that has closed pass axe", async (t) => {
  const server = await TestServer.withExam(t);
  const plain = await startExam(server);
  await plain.route("**/paper/2a", (route) => route.abort());
  await answerBox(plain, "2a").fill("55");
  close(server);
  const page = await (await server.newDevice()).newPage();
  await signIn(server, page, "0002");
  await waitForText(page, "main", "The exam closed at");
  await auditPage(page, "closed");

  // axe itself needs JavaScript, so the form is posted as it would be without.
  await Promise.all([plain.waitForEvent("load"), plain.evaluate(() => document.forms.paper.submit())]);
  await waitForText(plain, "td", "55");
  await auditPage(plain, "not-saved");
});

test("a student who is typing at time-up is told what stands, and can reach the receipt and sign out", async (t) => {
  const server = await TestServer.withExam(t);
  const [page, other] = [await startExam(server), await startExam(server, undefined, "0002")];
  const prompts = [];
  for (const one of [page, other]) {
    one.on("dialog", (dialog) => prompts.push(dialog.type()));
    await saveAnswer(one, "3a", "The speed swings about its");
  }
  close(server);
  for (const one of [page, other]) {
    await answerBox(one, "3a").fill("The speed swings about its mean");
    await waitForNote(one, "3a", /Partly saved\s*Time is up.*as far as “The speed swings about its”. Only the last 5 characters/s);
    await waitForText(one, "#summary", "Last change came too late: 3a");
  }
  await auditPage(page, "typing-at-time-up");
  await page.getByRole("link", { name: "See your receipt" }).click();
  await waitForText(page, "#too-late", /Only the last 5 characters.*about its mean/s);
  await auditPage(page, "receipt-after-typing");
  for (const one of [page, other]) {
    await press(one, "Sign out");
    await waitForText(one, "h1", "Sign in");
    assert.doesNotMatch(JSON.stringify((await one.context().storageState()).origins), /swings/);
  }
  assert.deepEqual([await server.savedAnswers("0001"), prompts], [{ "3a": "The speed swings about its" }, []]);
});

test("a last change that arrived in time, although its reply did not, is not called late", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await page.route("**/paper/2a", (route) => route.abort());
  await answerBox(page, "2a").fill("78");
  await waitForNote(page, "2a", /Not saved/);
  await (await server.api("0001"))("answers/2a", { method: "PUT", body: JSON.stringify({ text: "78", revision: 1 }) });
  close(server);
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await waitForText(page, "tr[data-part='2a']", "78");
  assert.equal(await page.locator("#too-late").isVisible(), false);
});

test("a closing time that is set during an untimed sitting brings a clock, which goes with it", async (t) => {
  const server = await TestServer.withUntimedExam(t);
  const page = await startExam(server);
  assert.equal(await page.locator("#clock").isVisible(), false);
  const soon = new Date(Date.now() + 20 * 60_000).toISOString().slice(0, 16).replace("T", " ");
  server.run("sitting", "--time-zone", "UTC", "--closes", soon);
  await saveAnswer(page, "2a", "1");
  await waitForText(page, "#clock:visible", /^1\d min \d\d s left/);
  await auditPage(page, "late-clock");
  server.run("sitting", "--closes", "none");
  await saveAnswer(page, "2a", "2");
  await page.locator("#clock").waitFor({ state: "hidden" });
});
