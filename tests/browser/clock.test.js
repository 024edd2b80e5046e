// The page's clock follows the server's, whatever the device's says.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Hall } from "./hall.js";
import { answer, audit, box, notes, press, shows, signIn, start } from "./student.js";

/** @param {Hall} hall */
const close = (hall) => hall.run("sitting", "--time-zone", "UTC", "--closes", "now");

test("the clock takes up extra time unprompted, and shrugs off a change to the device's", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await shows(page, "#clock", /^1 h [23]\d min left/);
  hall.run("sitting", "--student", "0001", "--extra-time", "120 min");
  await shows(page, "#clock", /^3 h [23]\d min left/);

  // The server's reply is held back until the wrong time has been seen, to know that it is this reply that mends it.
  await page.route("**/clock", async (route) => {
    await shows(page, "#clock", "Time is up");
    await route.continue();
  }, { times: 1 });
  const asked = page.waitForResponse("**/clock");
  await page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 86_400_000;
  });
  await asked;
  await shows(page, "#clock", /^3 h [23]\d min left/);
  await answer(page, "2a", "3");
});

test("a change that is too late stays on the screen, and goes if more time is given", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await answer(page, "2a", "1");
  await page.context().setOffline(true);
  await box(page, "2a").fill("2");
  close(hall);
  await page.context().setOffline(false);
  await notes(page, "2a", /Not saved\s*Time is up/);
  await shows(page, "#clock", "Time is up");
  assert.deepEqual(await hall.saved("0001"), { "2a": "1" });

  hall.run("sitting", "--student", "0001", "--extra-time", "30 min");
  await notes(page, "2a", /Saved\s*Read as 2/);
  await shows(page, "#clock", /^[23]\d min/);
});

test("when time is up the paper gives way to the receipt, and comes back with extra time", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await answer(page, "2a", "1");
  close(hall);
  await page.waitForURL("**/receipt");
  await shows(page, "h1", "Time is up");
  await audit(page, "time-up");
  hall.run("sitting", "--student", "0001", "--extra-time", "30 min");
  await page.waitForURL("**/paper");
  assert.equal(await box(page, "2a").inputValue(), "1");
});

test("the pages for an exam that has closed pass axe", async (t) => {
  const hall = await Hall.open(t);
  const plain = await start(hall);
  await plain.route("**/paper/2a", (route) => route.abort());
  await box(plain, "2a").fill("55");
  close(hall);
  const page = await (await hall.device()).newPage();
  await signIn(hall, page, "0002");
  await shows(page, "main", "The exam closed at");
  await audit(page, "closed");

  // axe itself needs JavaScript, so the form is posted as it would be without.
  await Promise.all([plain.waitForEvent("load"), plain.evaluate(() => document.forms.paper.submit())]);
  await shows(plain, "td", "55");
  await audit(plain, "not-saved");
});

test("a student who is typing at time-up is told what stands, and can reach the receipt and sign out", async (t) => {
  const hall = await Hall.open(t);
  const [page, other] = [await start(hall), await start(hall, undefined, "0002")];
  const prompts = [];
  for (const one of [page, other]) {
    one.on("dialog", (dialog) => prompts.push(dialog.type()));
    await answer(one, "3a", "The speed swings about its");
  }
  close(hall);
  for (const one of [page, other]) {
    await box(one, "3a").fill("The speed swings about its mean");
    await notes(one, "3a", /Partly saved\s*Time is up.*as far as “The speed swings about its”. Only the last 5 characters/s);
    await shows(one, "#summary", "Last change came too late: 3a");
  }
  await audit(page, "typing-at-time-up");
  await page.getByRole("link", { name: "See your receipt" }).click();
  await shows(page, "#too-late", /Only the last 5 characters.*about its mean/s);
  await audit(page, "receipt-after-typing");
  for (const one of [page, other]) {
    await press(one, "Sign out");
    await shows(one, "h1", "Sign in");
    assert.doesNotMatch(JSON.stringify((await one.context().storageState()).origins), /swings/);
  }
  assert.deepEqual([await hall.saved("0001"), prompts], [{ "3a": "The speed swings about its" }, []]);
});

test("a last change that arrived in time, although its reply did not, is not called late", async (t) => {
  const hall = await Hall.open(t);
  const page = await start(hall);
  await page.route("**/paper/2a", (route) => route.abort());
  await box(page, "2a").fill("78");
  await notes(page, "2a", /Not saved/);
  await (await hall.api("0001"))("answers/2a", { method: "PUT", body: JSON.stringify({ text: "78", revision: 1 }) });
  close(hall);
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await shows(page, "tr[data-part='2a']", "78");
  assert.equal(await page.locator("#too-late").isVisible(), false);
});

test("a closing time that is set during an untimed sitting brings a clock, which goes with it", async (t) => {
  const hall = await Hall.untimed(t);
  const page = await start(hall);
  assert.equal(await page.locator("#clock").isVisible(), false);
  const soon = new Date(Date.now() + 20 * 60_000).toISOString().slice(0, 16).replace("T", " ");
  hall.run("sitting", "--time-zone", "UTC", "--closes", soon);
  await answer(page, "2a", "1");
  await shows(page, "#clock:visible", /^1\d min \d\d s left/);
  await audit(page, "late-clock");
  hall.run("sitting", "--closes", "none");
  await answer(page, "2a", "2");
  await page.locator("#clock").waitFor({ state: "hidden" });
});
