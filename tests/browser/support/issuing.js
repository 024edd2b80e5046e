// Issuing an exam, and running its sitting.

import { readFileSync } from "node:fs";

import { download, followLink, openTab, runJob } from "./instructor.js";
import { press } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * From a draft's page of issuing to the issued exam's papers.
 * @param {Page} page
 * @param {Parameters<import("playwright-core").Locator["setInputFiles"]>[0]} roster
 */
export async function issue(page, roster) {
  await page.getByLabel("Roster").setInputFiles(roster);
  await press(page, "Read the roster");
  await runJob(page, /^Issue \d+ papers?$/);
}

/**
 * Follows a link to one of an exam's files, waits if it has to be made first, and comes back to the same page.
 * @param {Page} page
 * @param {string} name
 */
export async function fetchFile(page, name) {
  const [from, waitForDraftSaved] = [page.url(), page.waitForEvent("download")];
  waitForDraftSaved.catch(() => {});
  await page.getByRole("link", { name, exact: true }).click();
  const ready = page.getByRole("link", { name: /^Download / });
  if (await Promise.race([waitForDraftSaved.then(() => false), ready.waitFor().then(() => true, () => false)])) {
    await ready.click();
    await waitForDraftSaved;
    await page.goto(from);
  }
  const file = await waitForDraftSaved;
  return { name: file.suggestedFilename(), mimeType: "application/octet-stream", buffer: readFileSync(await file.path()) };
}

/**
 * Each student's code, from an exam's papers.
 * @type {(page: Page) => Promise<Record<string, string>>}
 */
export async function accessCodes(page) {
  const { buffer } = await download(page.getByRole("link", { name: "Access codes" }));
  return Object.fromEntries(buffer.toString().trim().split(/\r?\n/).slice(1).map((line) => line.split(",")));
}

/**
 * From any page of an exam to one student's.
 * @type {(page: Page, student: string) => Promise<void>}
 */
export async function openStudent(page, student) {
  await openTab(page, "Sitting");
  await followLink(page, student);
}
