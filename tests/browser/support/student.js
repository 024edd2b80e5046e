// What a student does and sees. Every helper waits for a condition, and none for a time.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./server.js").TestServer} TestServer */

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const SCREENS = { laptop: { width: 1280, height: 760 }, phone: { width: 360, height: 700 } };

/** @type {(page: Page, label: string) => import("playwright-core").Locator} */
export const answerBox = (page, label) => page.locator(`[name="answer:${label}"]`);
/** @type {(page: Page, selector: string, hasText: string | RegExp) => Promise<void>} */
export const waitForText = (page, selector, hasText) => page.locator(selector).filter({ hasText }).first().waitFor();
/** @type {(page: Page, label: string, text: RegExp) => Promise<void>} */
export const waitForNote = (page, label, text) => waitForText(page, `[id="part-${label}-note"]`, text);

/**
 * Presses a button that leads to another page, and waits for that page and its scripts.
 * @param {Page} page
 * @param {string | RegExp} name
 */
export async function press(page, name) {
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name, exact: true }).click()]);
}

/** @type {(server: TestServer, page: Page, student: string, code?: string) => Promise<void>} */
export async function signIn(server, page, student, code = server.code(student)) {
  await page.goto("/");
  await page.getByLabel("Student id").fill(student);
  await page.getByLabel("Access code").fill(code);
  await press(page, "Sign in");
}

/**
 * @param {TestServer} server
 * @param {import("playwright-core").BrowserContext} [device]
 * @returns {Promise<Page>} The questions.
 */
export async function startExam(server, device, student = "0001") {
  const page = await (device ?? (await server.newDevice())).newPage();
  await signIn(server, page, student);
  await press(page, "Start the exam");
  return page;
}

/** @type {(device: import("playwright-core").BrowserContext, address?: string) => Promise<Page>} */
export async function newTab(device, address = "/paper") {
  const page = await device.newPage();
  await page.goto(address);
  return page;
}

/** @type {(page: Page, label: string, text: string) => Promise<void>} */
export async function saveAnswer(page, label, text) {
  await answerBox(page, label).fill(text);
  await waitForNote(page, label, /^\s*Saved/);
}

/**
 * A PNG file with a sketch on it.
 * @param {TestServer} server
 */
export async function makePhoto(server, width = 400, height = 300) {
  const page = await (await server.newDevice({ viewport: { width, height } })).newPage();
  await page.setContent(`<body style="background: linen; font: italic 12vw serif">ω² = k / m<hr>${width}`);
  const buffer = await page.screenshot();
  await page.close();
  return { name: "sketch.png", mimeType: "image/png", buffer };
}

/**
 * On a laptop and on a phone, the page must fit the screen's width and pass axe-core.
 * With SCREENSHOTS set to a folder, pictures of it are left there.
 * @param {Page} page
 * @param {string} name
 */
export async function auditPage(page, name) {
  await page.evaluate(AXE);
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size);
    // Scripts hear of a new size just before the next frame is drawn.
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${screen}-${name}.png`), fullPage: true });
    }
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(", ")}`);
    assert.deepEqual(found, [], `${name} on a ${screen}`);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} overflows a ${screen}`);
  }
}
