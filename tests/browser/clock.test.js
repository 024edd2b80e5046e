// The page's clock follows the server's, whatever the device's says.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Hall } from "./hall.js";
import { answer, audit, box, notes, press, shows, signIn, start } from "./student.js";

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
  hall.run("sitting", "--time-zone", "UTC", "--closes", "now");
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
  hall.run("sitting", "--time-zone", "UTC", "--closes", "now");
  await page.waitForURL("**/receipt");
  await shows(page, "h1", "Time is up");
  await audit(page, "time-up");
  hall.run("sitting", "--student", "0001", "--extra-time", "30 min");
  await page.waitForURL("**/paper");
  assert.equal(await box(page, "2a").inputValue(), "1");
});

test("the pages for an exam that has closed pass axe", async (t) => {
  const hall = await Hall.open(t);
  // axe itself needs JavaScript, so the pages go without their scripts instead.
  const scriptless = await hall.device();
  await scriptless.route("**/*.js", (route) => route.abort());
  const plain = await start(hall, scriptless);
  hall.run("sitting", "--time-zone", "UTC", "--closes", "now");
  const page = await (await hall.device()).newPage();
  await signIn(hall, page, "0002");
  await shows(page, "main", "The exam closed at");
  await audit(page, "closed");

  await box(plain, "2a").fill("55");
  await press(plain, "Save");
  await shows(plain, "td", "55");
  await audit(plain, "not-saved");
});
