// What an instructor does and sees.

import { readFileSync } from "node:fs";

import { press } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./server.js").TestServer} TestServer */

export const PASSWORD = "a few plain words";

/**
 * Makes an account on a laptop of its own: the first, unless a colleague's `link` is given.
 * @param {TestServer} server
 */
export async function createAccount(server, name = "Lecturer One", link = server.invitation) {
  const page = await (await server.newDevice({ viewport: { width: 1280, height: 760 } })).newPage();
  await page.goto(new URL(link).pathname);
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByLabel("The same again").fill(PASSWORD);
  await press(page, "Make the account");
  return page;
}

/**
 * A second instructor, whom the one at `page` invites.
 * @param {TestServer} server
 * @param {Page} page
 */
export async function inviteColleague(server, page, name = "Lecturer Two") {
  const tab = await page.context().newPage();
  await tab.goto("/instructor/accounts");
  await press(tab, "Add a colleague");
  const link = await tab.getByLabel("Send your colleague").inputValue();
  await tab.close();
  return createAccount(server, name, link);
}

/**
 * Opens a tab, such as `/log`, of the exam that `TestServer.withExam` issued.
 * @type {(server: TestServer, page: Page, tab?: string) => Promise<unknown>}
 */
export const openExam = (server, page, tab = "") => page.goto(`/instructor/exams/${JSON.parse(server.read("issued/issued.json")).id}${tab}`);

/** @type {(page: Page, name: string | RegExp) => Promise<unknown>} */
export const followLink = (page, name) => Promise.all([page.waitForEvent("load"), page.getByRole("link", { name, exact: true }).click()]);

/** From any page of an exam to one of its tabs. @type {(page: Page, name: string) => Promise<unknown>} */
export const openTab = (page, name) =>
  Promise.all([page.waitForEvent("load"), page.getByRole("navigation", { name: "This exam" }).getByRole("link", { name }).click()]);

/**
 * Presses a button that starts a job, and waits for the page that comes when it has ended.
 * @type {(page: Page, name: string | RegExp) => Promise<void>}
 */
export async function runJob(page, name) {
  await press(page, name);
  await page.locator("main:not(:has(#job))").waitFor();
  await page.waitForLoadState();
}

/**
 * Clicks `control`, and gives the file that the browser saves.
 * @param {import("playwright-core").Locator} control
 */
export async function download(control) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: file.suggestedFilename(), mimeType: "application/octet-stream", buffer: readFileSync(await file.path()) };
}

/** @type {(name: string, text: string) => {name: string, mimeType: string, buffer: Buffer}} */
export const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/**
 * Takes the file that a finished job offers, and goes back.
 * @param {Page} page
 */
export async function downloadJobFile(page) {
  const file = await download(page.getByRole("link", { name: /^Download / }));
  await followLink(page, "Go back");
  return file;
}
