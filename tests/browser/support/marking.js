// Bringing in printed scripts and marking by hand. Each step starts from any page of an issued exam.

import { followLink, openTab } from "./instructor.js";
import { press, waitForText } from "./student.js";

/** @typedef {import("playwright-core").Page} Page */

/**
 * Presses a key that leads to another page, and waits until that page has taken the keyboard.
 * @type {(page: Page, key?: string) => Promise<void>}
 */
export async function navigateByKey(page, key = "Enter") {
  await Promise.all([page.waitForEvent("load"), page.keyboard.press(key)]);
  await page.locator("main:not(:has([autofocus]:not(:focus)))").waitFor();
}

/**
 * Keys in one script by keyboard alone.
 * @param {Page} page
 * @param {string} student
 * @param {Record<string, string>} answers By label. A written part takes its mark.
 * @param {string} [paper] Where papers are numbered.
 */
export async function keyIn(page, student, answers, paper) {
  if (!page.url().includes("/scripts/key?saved")) {
    await openTab(page, "Printed scripts");
    await followLink(page, "Start keying in");
    await page.locator("[autofocus]:focus").waitFor();
  }
  await page.keyboard.type(paper ? `${student}\n${paper}\n` : `${student}\n`);
  await page.locator(".keyed :focus").waitFor();
  const labels = await page.locator(".keyed label").allTextContents();
  await page.keyboard.type(labels.map((label) => `${answers[label] ?? ""}\n`).join(""));
  await waitForText(page, ".notice.done", "Saved the script");
}

/**
 * Uploads an answer sheet, and confirms it.
 * @param {Page} page
 * @param {{name: string, mimeType: string, buffer: Buffer}} file
 */
export async function uploadSheet(page, file) {
  await openTab(page, "Printed scripts");
  await page.locator("[name=sheet]").setInputFiles(file);
  await press(page, "Read the sheet");
  await press(page, "Store the scripts");
}

/**
 * Marks every waiting answer to a part by keyboard alone.
 * @param {Page} page
 * @param {string} label
 * @param {(answer: string) => string} keysFor A mark, or the letters of rubric points.
 */
export async function markPart(page, label, keysFor) {
  await openTab(page, "Marking");
  await page.getByRole("link", { name: `Mark ${label}`, exact: true }).focus();
  await navigateByKey(page);
  while (await page.locator("#marking").count()) {
    await page.keyboard.type(keysFor(await page.locator(".written .typed").textContent()));
    await navigateByKey(page);
    if (await page.getByRole("alert").count()) throw new Error(await page.getByRole("alert").textContent());
  }
}

/** @type {(page: Page, student: string, label: string, marks: string, reason: string) => Promise<void>} */
export async function override(page, student, label, marks, reason) {
  await openTab(page, "Gradebook");
  await followLink(page, student);
  const part = page.locator(`[id="part-${label}"]`);
  await part.getByText("Change the mark").click();
  await part.getByLabel("Mark, out of").fill(marks);
  await part.getByLabel("Reason").fill(reason);
  await press(page, `Save the mark for ${label}`);
}

/**
 * Each student's total as the gradebook shows it; empty for one who was absent.
 * @param {Page} page
 * @returns {Promise<Record<string, string>>}
 */
export async function totals(page) {
  await openTab(page, "Gradebook");
  const cells = (/** @type {HTMLTableRowElement[]} */ rows) => rows.map(({ cells }) => [cells[0].textContent, cells[2].textContent.split(" ")[0]]);
  return Object.fromEntries(await page.locator(".book tbody tr").evaluateAll(cells));
}
