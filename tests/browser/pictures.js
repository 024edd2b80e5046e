// The README's pictures. `scripts/pictures` runs this.

import { execFileSync } from "node:child_process";
import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { TestServer } from "./support/server.js";
import { saveAnswer, startExam } from "./support/student.js";

const PICTURES = fileURLToPath(new URL("../../docs/pictures", import.meta.url));
/** All three are this tall, so that they stand in a row. */
const HEIGHT = 1100;

/** @type {(pdf: string, name: string) => unknown} */
const firstPage = (pdf, name) => execFileSync("pdftoppm", ["-png", "-singlefile", "-scale-to", `${HEIGHT}`, pdf, join(PICTURES, name)]);

test("the pictures are made", async (t) => {
  const server = new TestServer(t);
  server.run("demo", "--no-serve", "--out", ".");
  const papers = join(server.folder, "exam/papers");
  firstPage(join(papers, readdirSync(papers).sort()[0]), "paper");
  firstPage(join(server.folder, "marks/class-report.pdf"), "class-report");

  renameSync(join(server.folder, "exam"), join(server.folder, "issued"));
  await server.serve();
  const keys = server.read("issued/key.csv").split(/\r?\n/).map((line) => line.split(","));
  const [student, part, , , value, unit] = keys.slice(1).find((key) => key[5]);
  const page = await startExam(server, await server.newDevice({ viewport: { width: 420, height: HEIGHT / 1.25 }, deviceScaleFactor: 1.25 }), student);
  await saveAnswer(page, part, `${Number(Number(value).toPrecision(4))} ${unit}`);
  await page.locator(".card", { has: page.locator(`[name="answer:${part}"]`) }).evaluate((card) => card.scrollIntoView());
  await page.screenshot({ path: join(PICTURES, "student.png") });
});
