import assert from "node:assert/strict";
import { test } from "node:test";

import { TestServer } from "../support/server.js";
import { createAccount, followLink, inviteColleague, openExam } from "../support/instructor.js";
import { auditPage, press, waitForText } from "../support/student.js";

test("accounts are made by links, and a command resets a password", async (t) => {
  const server = await TestServer.withExam(t);
  const visitor = await (await server.newDevice()).newPage();
  await visitor.goto("/instructor");
  await waitForText(visitor, ".notice", "There is no account yet");
  await auditPage(visitor, "instructor-sign-in");
  await visitor.goto(new URL(server.invitation).pathname);
  await auditPage(visitor, "join");

  const first = await createAccount(server);
  await visitor.reload();
  await waitForText(visitor, "[role=alert]", "This link has been used");
  await auditPage(visitor, "instructor-refused");
  const second = await inviteColleague(server, first);
  await openExam(server, second, "/log");
  await waitForText(second, "tr", /the command line\s*Issued the exam/);
  await auditPage(second, "log");
  await followLink(first, "Accounts");
  await press(first, "Add a colleague");
  await auditPage(first, "accounts");

  const [password] = /\S+$/m.exec(server.run("reset-password", "lecturer two"));
  await second.reload();
  await second.getByLabel("Name").fill("Lecturer Two");
  await second.getByLabel("Password").fill(password);
  await press(second, "Sign in");
  await followLink(second, "Accounts");

  await followLink(first, "Remove Lecturer Two");
  await auditPage(first, "confirm");
  await press(first, "Remove the account");
  await press(second, "Add a colleague");
  assert.equal(await second.locator("h1").textContent(), "You are signed out");
  await auditPage(second, "signed-out");
});
