// One Chromium for all the tests of a file.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";

/** Browsers trust `localhost` as they do HTTPS. Under another name the pages get only what plain HTTP gives. */
export const HOST = "exam.test";
/** The first is the same engine without the browser's own windows, and takes half the processor time. */
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser"];

const folders = process.env.PATH.split(delimiter);
const candidates = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name)));

export const browser = await chromium.launch({
  executablePath: candidates.find(existsSync) ?? assert.fail("chromium is not on PATH"),
  args: [
    ...["gpu", "quic", "background-networking", "component-update", "sync"].map((feature) => `--disable-${feature}`),
    "--no-first-run",
    "--no-proxy-server",
    `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
  ],
});
after(() => browser.close());
