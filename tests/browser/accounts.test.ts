import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { addMember, clientOf, invitationFrom, PASSWORD, signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create } from "../support/work.ts";
import { openAs } from "./open-as.ts";
import {
  arrive,
  dialog,
  field,
  fillSignIn,
  fillSignUp,
  follow,
  openMenu,
  press,
} from "./workbench.ts";

let server;
beforeAll(async () => {
  server = await startServer({ web: true });
});

test("where sign-up is closed, the first link makes the administrator", async () => {
  const closed = await startServer({ web: true, env: { CENARIO_SIGN_UP: "invitation" } });
  const page = await openPage(closed.url, PHONE);
  await visit(page, "/sign-up");
  await arrive(page, "Accounts are by invitation");
  const [path] = await closed.printed(/\/join\/\S+(?=\n)/);
  await visit(page, path);
  await expectAccessible(page);
  await fillSignUp(page, "First", "first@example.org");
  await arrive(page, "First");
  await visit(page, "/account");
  await page.getByText("Administrator", { exact: true }).waitFor();
  await expectAccessible(page);
});

test("signing in leads back to the page, and never off the site", async () => {
  const { email } = await signUp(server, "Owner");
  const page = await openPage(server.url);
  await visit(page, "/regions/new");
  await fillSignIn(page, email, "not the password");
  await page.getByText("The e-mail address or the password is wrong.").waitFor();
  await expectAccessible(page);
  await fillSignIn(page, email);
  await arrive(page, "New region");
  await openMenu(page, "Account");
  await press(page, "Sign out");
  await page.getByRole("link", { name: "Sign in" }).waitFor();

  await visit(page, "/sign-in?next=//example.org");
  await fillSignIn(page, email);
  await page.waitForURL(`${server.url}/`);
});

test("without JavaScript, no password reaches an address", async () => {
  const page = await openPage(server.url, { javaScriptEnabled: false });
  for (const path of ["/sign-in", "/sign-up"]) {
    await page.goto(path);
    await field(page, "Password").fill(PASSWORD);
    await field(page, "Password").press("Enter");
    expect(page.url()).toBe(server.url + path);
    expect(await page.locator("main form").getAttribute("method")).toBe("post");
  }
});

test("a password is changed, and a token is shown once and revoked", async () => {
  const owner = await signUp(server, "Owner");
  const page = await openAs(owner);
  await visit(page, "/account");
  await field(page, "Current password").fill("not the password");
  await field(page, "New password").fill("another long password");
  await press(page, "Change the password");
  await page.getByText("This is not your password.").waitFor();
  await field(page, "Current password").fill(PASSWORD);
  await press(page, "Change the password");
  await page.getByText("Your password is changed").waitFor();

  await press(page, "New token");
  await field(page, "What it is for").fill("Notebook");
  await press(page, "Create the token");
  const secret = await dialog(page).locator("pre").innerText();
  const script = clientOf(server.url, { authorization: `Bearer ${secret}` });
  expect((await script.request("{ me { email } }")).me.email).toBe(owner.email);
  await press(page, "Close");
  await press(page, "Revoke");
  expect(await page.content()).not.toContain(secret);
  await press(dialog(page), "Revoke");
  await page.getByText("You have no tokens").waitFor();
  expect((await script.refusal("{ me { email } }")).code).toBe("UNAUTHENTICATED");
});

test("someone with an account accepts a link, switches teams and leaves", async () => {
  const [host, guest] = [await signUp(server, "Host"), await signUp(server, "Guest")];
  await create(host, "Region", { name: "Host's town" });
  const page = await openPage(server.url);
  await visit(page, `/join/${(await invitationFrom(host, "VIEWER")).secret}`);
  await follow(page, "Sign in to accept");
  await arrive(page, "Sign in");
  await fillSignIn(page, guest.email);
  await press(page, "Accept the invitation");
  await arrive(page, "Host");

  await visit(page, "/regions/new");
  await page.getByText("You are a viewer in Host").waitFor();
  await follow(page, "Regions");
  await page.getByRole("link", { name: "Host's town" }).waitFor();
  await openMenu(page, "Team: Host");
  await press(page, "Guest");
  await page.getByText("Your team has no regions yet").waitFor();

  await visit(page, `/teams/${host.teamId}`);
  await press(page, "Leave");
  await press(dialog(page), "Leave");
  await arrive(page, "Teams");
  expect((await guest.request("{ teams { name } }")).teams).toEqual([{ name: "Guest" }]);
});

test("an owner changes a role, removes a member, revokes a link and makes a team", async () => {
  const owner = await signUp(server, "Owner");
  const member = await addMember(owner, "Colleague", "VIEWER");
  const { secret } = await invitationFrom(owner, "EDITOR");
  const roles = async () => (await member.request("{ teams { myRole } }")).teams;
  const page = await openAs(owner, PHONE);
  await visit(page, `/teams/${owner.teamId}`);
  await expectAccessible(page);
  await press(page, "Change role");
  await dialog(page)
    .getByRole("radio", { name: /^Editor/ })
    .check();
  await press(page, "Save");
  await expect.poll(roles).toEqual([{ myRole: "EDITOR" }]);
  await page.getByRole("cell", { name: "Editor", exact: true }).waitFor();
  await press(page, "Remove");
  await press(dialog(page), "Remove");
  await expect.poll(roles).toEqual([]);
  await press(page, "Revoke");
  await page.getByText("Unused invitations").waitFor({ state: "detached" });
  await visit(page, `/join/${secret}`);
  await arrive(page, "This link no longer works");

  const teamless = await openAs(member);
  await visit(teamless, "/workspace");
  await field(teamless, "Team's name").fill("Fresh start");
  await press(teamless, "Create the team");
  await arrive(teamless, "Fresh start");
});
