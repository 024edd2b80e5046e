// The real program on loopback, with a folder and a database for each test.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

import { HOST, browser } from "./browser.js";

/** @typedef {import("node:test").TestContext} TestContext */

const TESTS = fileURLToPath(new URL("../..", import.meta.url));
const PROGRAM = process.env.FLYBALL ?? resolve(TESTS, "..", process.env.CARGO_TARGET_DIR ?? "target", "debug/flyball");
const EXAM = join(TESTS, "browser/exam.yaml");
/** Only a failing test waits this long. */
const TIMEOUT_MS = 90_000;

/** Where `EXAM` is issued, once for all the tests of a file. Each test serves a copy. */
const issuedOnce = mkdtempSync(join(tmpdir(), "flyball-"));
after(() => rmSync(issuedOnce, { recursive: true }));

/**
 * Issues `exam` to the example roster, as the folder `issued` in `folder`.
 * @type {(exam: string, folder: string) => void}
 */
function issue(exam, folder) {
  const roster = join(TESTS, "examples/roster.csv");
  const words = ["generate", exam, "--roster", roster, "--out", "issued", "--seed", "browser", "--pdf", "none"];
  execFileSync(PROGRAM, words, { cwd: folder, stdio: "pipe" });
}

export class TestServer {
  folder = mkdtempSync(join(tmpdir(), "flyball-"));
  port = 0;
  /** The link that makes the first instructor's account. */
  invitation = "";
  /** Variables for `flyball serve`, beside those of this process. @type {Record<string, string>} */
  environment = {};
  /** @type {import("playwright-core").BrowserContext[]} */
  devices = [];
  /** What no test should cause. @type {string[]} */
  pageErrors = [];

  /** @param {TestContext} test The server is closed when this ends. */
  constructor(test) {
    test.after(() => this.close());
  }

  /**
   * @param {TestContext} test
   * @param {string[]} flags For `flyball serve`.
   */
  static async withExam(test, ...flags) {
    const server = new TestServer(test);
    if (!existsSync(join(issuedOnce, "issued"))) issue(EXAM, issuedOnce);
    cpSync(join(issuedOnce, "issued"), join(server.folder, "issued"), { recursive: true });
    await server.serve(...flags);
    return server;
  }

  /**
   * With the same questions, and no limit of time.
   * @param {TestContext} test
   */
  static async withUntimedExam(test) {
    const server = new TestServer(test);
    const exam = readFileSync(EXAM, "utf8").replace(/^duration:.*\n/m, "");
    writeFileSync(join(server.folder, "exam.yaml"), exam.replace("../examples", join(TESTS, "examples")));
    issue("exam.yaml", server.folder);
    await server.serve();
    return server;
  }

  /**
   * With no exam and no database.
   * @param {TestContext} test
   */
  static async empty(test) {
    const server = new TestServer(test);
    await server.serve();
    return server;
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
    const env = { ...process.env, ...this.environment };
    this.process = spawn(PROGRAM, words, { cwd: this.folder, env, stdio: ["ignore", "pipe", "inherit"] });
    for await (const line of createInterface(this.process.stdout)) {
      const [link, port] = /http:\/\/127\.0\.0\.1:(\d+)\S*/.exec(line) ?? [];
      if (port) this.port = Number(port);
      if (link?.includes("/instructor")) {
        this.invitation = link;
        return;
      }
    }
    assert.fail("the server did not start");
  }

  async kill() {
    if (this.process?.kill("SIGKILL")) await once(this.process, "exit");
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
  async savedAnswers(student) {
    const answers = await (await this.api(student))("answers");
    return Object.fromEntries(Object.entries(answers).map(([part, { text }]) => [part, text]));
  }

  /**
   * A phone with its own cookies and storage.
   * @param {import("playwright-core").BrowserContextOptions} options
   */
  async newDevice(options = {}) {
    const baseURL = `http://${HOST}:${this.port}`;
    const device = await browser.newContext({ baseURL, viewport: { width: 360, height: 700 }, ...options });
    device.setDefaultTimeout(TIMEOUT_MS);
    device.on("dialog", (dialog) => dialog.accept().catch(() => {}));
    device.on("weberror", (error) => this.pageErrors.push(String(error.error())));
    device.on("console", (line) => line.text().includes("Content Security Policy") && this.pageErrors.push(line.text()));
    device.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL)) this.pageErrors.push(`fetched ${request.url()}`);
    });
    this.devices.push(device);
    return device;
  }

  async close() {
    await Promise.all(this.devices.map((device) => device.close()));
    await this.kill();
    rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.pageErrors, []);
  }
}
