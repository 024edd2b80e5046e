// The page of questions, when part of what it needs does not come. It must go on saving, or say that it is not.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TestServer } from "../support/server.js";
import { answerBox, auditPage, makePhoto, newTab, press, saveAnswer, signIn, startExam, waitForNote, waitForText } from "../support/student.js";

/** @typedef {import("playwright-core").Page} Page */

/** @param {import("playwright-core").Request} request */
const nameOf = (request) => `${request.method()} ${new URL(request.url()).pathname}`;
/** The page tries again at once when the network comes back. @param {Page} page */
const reconnect = (page) => page.evaluate(() => dispatchEvent(new Event("online")));
/** @param {Page} page */
const isStyled = (page) => page.waitForFunction(() => getComputedStyle(document.querySelector(".bar")).position === "sticky");

test("whichever request of the questions fails, nothing is lost and nothing is falsely called saved", async (t) => {
  const server = await TestServer.withExam(t);
  const photo = await makePhoto(server);
  const device = await server.newDevice();
  await (await startExam(server, device)).close();
  let count = 0;

  /**
   * Opens the questions, changes an answer, adds a photo and goes to the review.
   * @param {string} failing The request that fails until the student has been told, if they need to be.
   */
  async function sit(failing) {
    const page = await device.newPage();
    const made = new Set();
    const text = String((count += 1));
    await page.route("**/*", (route) => {
      const name = nameOf(route.request());
      made.add(name);
      return name === failing ? route.abort() : route.continue();
    });
    /** @type {(name: string, selector: string, words: string) => Promise<boolean>} */
    const isToldOf = async (name, selector, words) => {
      if (name !== failing) return false;
      await waitForText(page, selector, words);
      assert.ok(made.has(name));
      failing = "";
      await reconnect(page);
      return true;
    };
    await page.goto("/paper");
    await reconnect(page);
    await answerBox(page, "2a").fill(text);
    if (failing === "PUT /paper/2a") assert.doesNotMatch(await page.locator("#part-2a .state").innerText(), /^Saved/);
    await isToldOf("PUT /paper/2a", "#summary", "Not saved: 2a");
    await waitForNote(page, "2a", new RegExp(`^\\s*Saved\\s*Read as ${text}\\s`));
    await page.locator("[data-place='3a'] [type=file]").setInputFiles(photo);
    await isToldOf("PUT /photos/3a", "#summary", "Not saved: photo for 3a");
    await waitForText(page, "[data-place='3a'] .note", "Photo saved");
    await page.getByAltText("Photo 1 for 3a").scrollIntoViewIfNeeded();
    await page.waitForFunction(() => document.querySelector(".pictures img").complete);
    const review = page.getByRole("button", { name: "Review and submit" });
    await review.click();
    if (await isToldOf("HEAD /submit", "#unreachable:visible", "cannot be reached")) await review.click();
    await waitForText(page, "tr[data-part='2a']", text);
    assert.deepEqual(await server.savedAnswers("0001"), { "2a": text });
    assert.ok(!failing || made.has(failing), `${failing} was never asked for`);
    await page.close();
    return made;
  }

  const requests = await sit("");
  for (const expected of ["GET /assets/style.css", "GET /clock", "PUT /paper/2a", "PUT /photos/3a", "HEAD /submit"]) {
    assert.ok(requests.has(expected), expected);
  }
  // The two pages themselves are the browser's to fetch.
  for (const request of [...requests].filter((name) => !["GET /paper", "GET /submit"].includes(name))) {
    await t.test(request, () => sit(request).then(() => {}));
  }
});

test("a network that is cut while the questions load costs no answer, and the styles follow", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await saveAnswer(page, "2a", "1");
  await page.route((address) => address.pathname !== "/paper", (route) => route.abort());
  await page.reload();
  const typed = { "2a": "11", "2b": "22", "2c": "33", "3a": "It swings.", "4a": "55" };
  for (const [label, text] of Object.entries(typed)) {
    await answerBox(page, label).fill(text);
    await waitForNote(page, label, /Not saved.*waits on your device/s);
  }
  await page.unrouteAll();
  await waitForText(page, "#summary", "All saved · 5 of");
  assert.deepEqual(await server.savedAnswers("0001"), typed);
  await isStyled(page);
});

test("a page that is cut short says that it is not saving, and cannot post half an answer", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await saveAnswer(page, "2a", "1");
  await saveAnswer(page, "3a", "The whole of an answer");
  const whole = await page.evaluate(async () => (await fetch("/paper")).text());
  const body = whole.slice(0, whole.lastIndexOf("of an answer</textarea>"));
  await page.route("**/paper", (route) => route.fulfill({ contentType: "text/html", body }), { times: 1 });
  await page.reload();
  await waitForText(page, ".notice:visible", "This page is not saving by itself");
  await answerBox(page, "2a").fill("2");
  await waitForNote(page, "2a", /when this page was loaded/);
  assert.equal(await page.locator(".state.good").count(), 0);
  await auditPage(page, "cut-short");
  await Promise.all([page.waitForEvent("load"), answerBox(page, "2a").press("Enter")]);
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "2", "3a": "The whole of an answer" });
  assert.equal(await page.locator(".unscripted").count(), 0);
});

test("a browser in which the script fails says that it is not saving, and its Save button works", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await startExam(server);
  await page.addInitScript(() => delete window.ResizeObserver);
  await page.reload();
  await waitForText(page, ".bar", "Changes are not saved until you press Save");
  await answerBox(page, "2a").fill("8");
  await press(page, "Save");
  assert.deepEqual(await server.savedAnswers("0001"), { "2a": "8" });
  assert.ok(server.pageErrors.splice(0).every((fault) => fault.includes("ResizeObserver")));
});

test("without the network, no button of a sitting leads to the browser's error page", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  const page = await startExam(server, device);
  await saveAnswer(page, "2a", "7");
  /** @type {(address: string, ...names: string[]) => Promise<void>} */
  const staysAt = async (address, ...names) => {
    await device.setOffline(true);
    for (const name of names) {
      await page.locator("#unreachable").evaluate((notice) => (notice.hidden = true));
      await page.getByText(name, { exact: true }).click();
      await waitForText(page, "#unreachable:visible", "cannot be reached");
      assert.equal(new URL(page.url()).pathname, address);
    }
    await auditPage(page, `unreachable-${address.slice(1)}`);
    await device.setOffline(false);
  };
  await staysAt("/paper", "Sign out", "Review and submit");
  await press(page, "Review and submit");
  await staysAt("/submit", "Sign out", "Back to the questions", "Submit my answers");
  await press(page, "Submit my answers");
  await staysAt("/receipt", "Sign out");
  await press(page, "Sign out");
  await waitForText(page, "h1", "Sign in");
});

test("a page that has been signed out says so, and its changes go after signing in again", async (t) => {
  const server = await TestServer.withExam(t);
  const device = await server.newDevice();
  const page = await startExam(server, device);
  await device.clearCookies();
  await answerBox(page, "2a").fill("41");
  await waitForText(page, "#summary", "Signed out");
  await auditPage(page, "signed-out");
  await page.getByRole("link", { name: "Sign in again" }).click();
  await waitForText(page, "h1", "Sign in");
  await signIn(server, page, "0001");
  await waitForNote(page, "2a", /Saved\s*Read as 41/);
});

test("a second tap on Sign in, after the first has had its reply, gives no error", async (t) => {
  const server = await TestServer.withExam(t);
  const page = await newTab(await server.newDevice(), "/");
  await page.getByLabel("Student id").fill("0001");
  await page.getByLabel("Access code").fill(server.code("0001"));
  await page.evaluate(() => fetch("/", { method: "POST", body: new URLSearchParams(new FormData(document.forms[0])) }));
  await press(page, "Sign in");
  await page.getByRole("button", { name: "Start the exam" }).waitFor();
});
