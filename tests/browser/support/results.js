// What an instructor does after marking. Each step starts from any page of the exam.

import { download, downloadJobFile, followLink, openTab, runJob } from "./instructor.js";
import { press, waitForText } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Fills in the form of the part with this label, and stops at the preview.
 * @param {Page} page
 * @param {string} label
 * @param {Record<string, string>} fields By the start of their labels, such as "New tolerance" and "Reason".
 */
export async function previewAmendment(page, label, fields) {
  await openTab(page, "Mend");
  await followLink(page, `Mend ${label}`);
  for (const [name, text] of Object.entries(fields)) await page.getByRole("textbox", { name: new RegExp(`^${name}`) }).fill(text);
  await press(page, "See whose marks would change");
}

/** @type {typeof previewAmendment} */
export async function amend(page, label, fields) {
  await previewAmendment(page, label, fields);
  await press(page, "Apply the amendment");
  await waitForText(page, "[role=status]", "is made");
}

/**
 * Releases the results, ending the sitting if that is asked about.
 * @param {Page} page
 */
export async function release(page) {
  await openTab(page, "Results");
  await press(page, "Release the results");
  if (await page.locator("button[name=force]").count()) await press(page, "End the sitting and release");
  await waitForText(page, "[role=status]", "The results are released");
}

/**
 * One of the files on the Results page, such as `marks.csv`.
 * @param {Page} page
 * @param {string} name
 */
export async function resultsFile(page, name) {
  await openTab(page, "Results");
  return download(page.getByRole("link", { name, exact: true }));
}

/**
 * The file that a button of the Results page makes, such as "Zip everything".
 * @param {Page} page
 * @param {string} button
 */
export async function makeResultsFile(page, button) {
  await openTab(page, "Results");
  await runJob(page, button);
  return downloadJobFile(page);
}
