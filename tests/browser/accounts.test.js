import assert from "node:assert/strict";
import { test } from "node:test";

import { Hall } from "./hall.js";
import { colleague, follow, join, visit } from "./instructor.js";
import { audit, press, shows } from "./student.js";

test("accounts are made by links, and a command resets a password", async (t) => {
  const hall = await Hall.open(t);
  const stranger = await (await hall.device()).newPage();
  await stranger.goto("/instructor");
  await shows(stranger, ".notice", "There is no account yet");
  await audit(stranger, "instructor-sign-in");
  await stranger.goto(new URL(hall.invitation).pathname);
  await audit(stranger, "join");

  const first = await join(hall);
  await stranger.reload();
  await shows(stranger, "[role=alert]", "This link has been used");
  await audit(stranger, "instructor-refused");
  const second = await colleague(hall, first);
  await visit(hall, second, "/log");
  await shows(second, "tr", /the command line\s*Issued the exam/);
  await audit(second, "log");
  await follow(first, "Accounts");
  await press(first, "Add a colleague");
  await audit(first, "accounts");

  const [password] = /\S+$/m.exec(hall.run("reset-password", "lecturer two"));
  await second.reload();
  await second.getByLabel("Name").fill("Lecturer Two");
  await second.getByLabel("Password").fill(password);
  await press(second, "Sign in");
  await follow(second, "Accounts");

  await follow(first, "Remove Lecturer Two");
  await audit(first, "confirm");
  await press(first, "Remove the account");
  await press(second, "Add a colleague");
  assert.equal(await second.locator("h1").textContent(), "You are signed out");
  await audit(second, "signed-out");
});
