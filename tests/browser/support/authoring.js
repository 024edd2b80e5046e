// Building an exam and uploading files, as an instructor does.

import { followLink } from "./instructor.js";
import { press, waitForText } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{name: string, mimeType: string, buffer: Buffer}} File */

/** Waits until what was typed into a draft is stored. @type {(page: Page) => Promise<void>} */
export const waitForDraftSaved = (page) => waitForText(page, "#saving", /^Saved$/);

/**
 * On a draft's page, adds questions from the bank to the section at this place.
 * @param {Page} page
 * @param {string[]} ids
 */
export async function addQuestions(page, ids, section = 0) {
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Add questions from the bank" }).nth(section).click()]);
  for (const id of ids) {
    await page.getByLabel("Words").fill(id);
    await press(page, "Search");
    await Promise.all([page.waitForEvent("load"), page.locator(`article[id="${id}"]`).getByRole("button", { name: "Add" }).click()]);
  }
  await followLink(page, "Back to the draft");
}

/**
 * Builds an exam of one section from nothing, and stays on its page, which has the button "Issue…".
 * @param {Page} page
 * @param {{title: string, questions: string[], settings?: Record<string, string>}} exam The settings go by their labels.
 */
export async function buildExam(page, { title, questions, settings = {} }) {
  await page.goto("/instructor/drafts/new");
  await press(page, "Empty exam");
  for (const [label, value] of Object.entries({ Title: title, ...settings })) await page.getByLabel(label, { exact: true }).fill(value);
  await addQuestions(page, questions);
}

/** @type {(page: Page, ...files: File[]) => Promise<void>} */
export async function uploadFiles(page, ...files) {
  await page.goto("/instructor/files");
  await page.getByLabel("Files to upload").setInputFiles(files);
  await press(page, "Upload");
}

/** @type {(page: Page, ...files: File[]) => Promise<void>} */
export async function uploadExam(page, ...files) {
  await page.goto("/instructor/drafts/new");
  await page.getByLabel("Exam file").setInputFiles(files);
  await press(page, "Upload");
}
