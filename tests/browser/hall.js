// The real program on loopback, with an exam and a database for each test, and Chromium to sit it in.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const PROGRAM = process.env.FLYBALL ?? resolve(HERE, "../..", process.env.CARGO_TARGET_DIR ?? "target", "debug/flyball");
/** Browsers trust `localhost` as they do HTTPS. Under another name the pages get only what a hall's plain HTTP gives. */
const HOST = "hall.test";
/** Only a failing test waits this long. */
const PATIENCE_MS = 90_000;

const candidates = process.env.PATH.split(delimiter).flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
const browser = await chromium.launch({
  executablePath: candidates.find(existsSync) ?? assert.fail("chromium is not on PATH"),
  args: [
    ...["gpu", "quic", "background-networking", "component-update", "sync"].map((feature) => `--disable-${feature}`),
    "--no-first-run",
    "--no-proxy-server",
    `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
  ],
});
after(() => browser.close());

export class Hall {
  folder = mkdtempSync(join(tmpdir(), "flyball-"));
  port = 0;
  /** The link that makes the first instructor's account. */
  invitation = "";
  /** @type {import("playwright-core").BrowserContext[]} */
  devices = [];
  /** What no test should cause. @type {string[]} */
  faults = [];

  /**
   * @param {import("node:test").TestContext} test
   * @param {string[]} flags For `flyball serve`.
   */
  static async open(test, ...flags) {
    const hall = new Hall();
    test.after(() => hall.close());
    hall.issue(join(HERE, "exam.yaml"));
    await hall.serve(...flags);
    return hall;
  }

  /**
   * With the same questions, and no limit of time.
   * @param {import("node:test").TestContext} test
   */
  static async untimed(test) {
    const hall = new Hall();
    test.after(() => hall.close());
    const exam = readFileSync(join(HERE, "exam.yaml"), "utf8").replace(/^duration:.*\n/m, "");
    writeFileSync(join(hall.folder, "exam.yaml"), exam.replace("../examples", join(HERE, "../examples")));
    hall.issue("exam.yaml");
    await hall.serve();
    return hall;
  }

  /**
   * With no exam and no database.
   * @param {import("node:test").TestContext} test
   */
  static async empty(test) {
    const hall = new Hall();
    test.after(() => hall.close());
    await hall.serve();
    return hall;
  }

  /** @param {string} exam */
  issue(exam) {
    const roster = join(HERE, "../examples/roster.csv");
    this.run("generate", exam, "--roster", roster, "--out", "issued", "--seed", "browser", "--pdf", "none");
  }

  /** @param {string[]} words */
  run(...words) {
    return execFileSync(PROGRAM, words, { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  /**
   * After the first time it uses the same port, as a restarted server would.
   * @param {string[]} flags
   */
  async serve(...flags) {
    const exams = existsSync(join(this.folder, "issued")) ? ["issued"] : [];
    const words = ["serve", ...exams, "--listen", `127.0.0.1:${this.port}`, ...flags];
    this.server = spawn(PROGRAM, words, { cwd: this.folder, stdio: ["ignore", "pipe", "inherit"] });
    for await (const line of createInterface(this.server.stdout)) {
      const [link, port] = /http:\/\/127\.0\.0\.1:(\d+)\S*/.exec(line) ?? [];
      if (port) this.port = Number(port);
      if (link?.includes("/instructor")) return void (this.invitation = link);
    }
    assert.fail("the server did not start");
  }

  async kill() {
    if (this.server?.kill("SIGKILL")) await once(this.server, "exit");
  }

  /** @param {string} student */
  code(student) {
    return this.read("issued/access-codes.csv").match(new RegExp(`^${student},(\\S+)`, "m"))[1];
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /**
   * What the server holds for a student, asked for through the API and not through any page.
   * @param {string} student
   */
  async api(student) {
    const base = `http://127.0.0.1:${this.port}/api/v1`;
    const body = JSON.stringify({ student, code: this.code(student) });
    const { token } = await (await fetch(`${base}/sessions`, { method: "POST", body })).json();
    /** @type {(address: string, options?: RequestInit) => Promise<any>} */
    return async (address, options) => {
      const response = await fetch(`${base}/${address}`, { ...options, headers: { Authorization: `Bearer ${token}` } });
      assert.equal(response.status, 200);
      return response.json();
    };
  }

  /** @param {string} student */
  async saved(student) {
    const answers = await (await this.api(student))("answers");
    return Object.fromEntries(Object.entries(answers).map(([part, { text }]) => [part, text]));
  }

  /**
   * A phone with its own cookies and storage.
   * @param {import("playwright-core").BrowserContextOptions} options
   */
  async device(options = {}) {
    const baseURL = `http://${HOST}:${this.port}`;
    const device = await browser.newContext({ baseURL, viewport: { width: 360, height: 700 }, ...options });
    device.setDefaultTimeout(PATIENCE_MS);
    device.on("dialog", (dialog) => dialog.accept().catch(() => {}));
    device.on("weberror", (error) => this.faults.push(String(error.error())));
    device.on("console", (line) => line.text().includes("Content Security Policy") && this.faults.push(line.text()));
    device.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL)) this.faults.push(`fetched ${request.url()}`);
    });
    this.devices.push(device);
    return device;
  }

  async close() {
    await Promise.all(this.devices.map((device) => device.close()));
    await this.kill();
    rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.faults, []);
  }
}
