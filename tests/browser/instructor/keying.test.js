// Keying in by a typist who looks at the scripts and not at the screen, with a server that is slow to answer.

import assert from "node:assert/strict";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, followLink, openExam } from "../support/instructor.js";
import { auditPage, waitForText } from "../support/student.js";

/** @typedef {import("playwright-core").Page} Page */

/** From the box of 2b, enough to pass the last box and save. */
const TO_THE_END = "\n".repeat(10);

/** @param {import("node:test").TestContext} t */
async function openKeyingPage(t) {
  const server = await TestServer.withExam(t);
  const page = await createAccount(server);
  await openExam(server, page, "/scripts/key");
  await page.locator("[autofocus]:focus").waitFor();
  return { server, page };
}

/**
 * @param {Page} page
 * @param {string} keys Text, with the names of other keys in braces.
 */
async function type(page, keys) {
  for (const [place, piece] of keys.split(/[{}]/).entries()) {
    await (place % 2 ? page.keyboard.press(piece) : page.keyboard.type(piece));
  }
}

/**
 * Types while the server's reply is held back.
 * @param {Page} page
 * @param {string} keys
 */
async function typeAhead(page, keys) {
  let release;
  const typed = new Promise((resolve) => (release = resolve));
  await page.route("**/scripts/key?*", (route) => typed.then(() => route.continue()), { times: 1 });
  await type(page, keys);
  release();
}

/** @param {Page} page */
const boxValues = (page, count = 4) => page.locator("[data-box]").evaluateAll((boxes, count) => boxes.slice(0, count).map((box) => box.value), count);

/**
 * What is stored for parts 1 and 2.
 * @param {TestServer} server
 */
function stored(server) {
  server.run("results", "--out", "marks");
  return server.read("marks/parts.csv").match(/^\d+,[12][^,]*,[^,]+/gm) ?? [];
}

test("a typist who runs ahead of the server loses nothing", async (t) => {
  const { server, page } = await openKeyingPage(t);
  await typeAhead(page, `1\nB\n12.5\n${TO_THE_END}2\nC\n7`);
  await waitForText(page, "h1", "0002");
  assert.deepEqual(await boxValues(page), ["C", "7", "", ""]);

  await page.context().setOffline(true);
  await type(page, `\n${TO_THE_END}`);
  await waitForText(page, "#interrupted", "still here");
  await page.context().setOffline(false);
  await page.keyboard.press("Enter");
  await waitForText(page, ".notice.done", "Saved the script of 0002");
  assert.deepEqual(stored(server), ["0001,1,B", "0001,2a,12.5", "0002,1,C", "0002,2a,7"]);
});

test("every key that moves or corrects waits its turn too", async (t) => {
  const { server, page } = await openKeyingPage(t);
  await typeAhead(page, "1{Tab}\nC{Tab}181.2{ArrowDown}25{ArrowLeft}0{Tab}9{Shift+Tab}{ArrowUp}{End}x5{ArrowLeft}{Backspace}{Home}{Delete}");
  await waitForText(page, "h1", "0001");
  assert.deepEqual(await boxValues(page), ["C", "81.25", "205", "9"]);

  // Tab leaves the last box for the button, which saves.
  await typeAhead(page, `${"{Tab}".repeat(11)}\n2\nA${"{Tab}".repeat(12)}\n3\nD{ArrowDown}4`);
  await waitForText(page, "h1", "0003");
  assert.deepEqual(await boxValues(page), ["D", "4", "", ""]);
  assert.deepEqual(stored(server), ["0001,1,C", "0001,2a,81.25", "0001,2b,205", "0001,2c,9", "0002,1,A"]);
});

test("answers that follow a mistyped id open nobody's script, and change none that is stored", async (t) => {
  const { server, page } = await openKeyingPage(t);
  await typeAhead(page, "9\nA\n");
  await waitForText(page, ".problems", "no student “9”");
  await type(page, "3\n2{Tab}\n");
  await waitForText(page, "#interrupted", "Not entered: A ⏎ 3 ⏎ 2 ⇥ ⏎");
  assert.deepEqual(await boxValues(page), ["9"]);
  await auditPage(page, "keying-stopped");

  await type(page, `{Escape}1\nB\n12.5\n${TO_THE_END}`);
  await waitForText(page, ".notice.done", "Saved the script of 0001");
  // An Enter too many.
  await type(page, "\n3\n");
  await waitForText(page, "#interrupted", "Not entered: 3 ⏎");
  await page.getByLabel("Student id").click();
  await type(page, "1\n");
  await waitForText(page, ".notice", "stored already");
  await type(page, `C\n7\n${TO_THE_END}`);
  await waitForText(page, "#interrupted", "Not entered: C ⏎ 7");
  assert.deepEqual(stored(server), ["0001,1,B", "0001,2a,12.5"]);
});

test("an edit that was abandoned can be discarded", async (t) => {
  const { page } = await openKeyingPage(t);
  await type(page, `1\nB\n12.5\n${TO_THE_END}1\n`);
  await waitForText(page, ".notice", "stored already");
  for (const link of ["Discard it", "Discard what I typed"]) {
    await page.getByLabel("2a", { exact: true }).fill("99");
    await followLink(page, "Another student");
    await page.locator("[autofocus]:focus").waitFor();
    await type(page, "1\n");
    await waitForText(page, "#restored:visible", "back in the boxes");
    assert.deepEqual(await boxValues(page, 2), ["B", "99"]);
    await followLink(page, link);
    await page.reload();
    assert.deepEqual(await boxValues(page, 2), ["B", "12.5"]);
    assert.ok(await page.locator("#restored").isHidden());
  }
});
