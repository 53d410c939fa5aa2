// What people do on the signed-in pages, by the words that they see.
import type { Locator, Page } from "playwright-core";
import { PASSWORD } from "../support/client.ts";

type Scope = Page | Locator;

export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true });

export const press = (scope: Scope, name: string) =>
  scope.getByRole("button", { name, exact: true }).click();

export const follow = (scope: Scope, name: string) =>
  scope.getByRole("link", { name, exact: true }).click();

export const dialog = (page: Page) => page.getByRole("dialog");

export const openMenu = (page: Page, label: string) =>
  page.locator("summary", { hasText: label }).click();

/** Waits for the page with this heading, and until it answers to input. */
export async function arrive(page: Page, title: string) {
  await page.getByRole("heading", { level: 1, name: title, exact: true }).waitFor();
  await page.waitForSelector("html[data-interactive]", { state: "attached" });
}

export async function pick(page: Page, label: string, typed: string, option = typed) {
  await page.getByRole("combobox", { name: label, exact: true }).fill(typed);
  await page.getByRole("listbox").getByRole("option", { name: option }).first().click();
}

/** Opens the dialog of one of an item's common actions. */
export async function beginAction(page: Page, name: string) {
  await openMenu(page, "More");
  await press(page, name);
  return dialog(page);
}

export async function fillSignUp(page: Page, name: string, email: string) {
  await field(page, "Your name").fill(name);
  await field(page, "E-mail address").fill(email);
  await field(page, "Password").fill(PASSWORD);
  await press(page, "Create my account");
}

export async function fillSignIn(page: Page, email: string, password = PASSWORD) {
  await field(page, "E-mail address").fill(email);
  await field(page, "Password").fill(password);
  await press(page, "Sign in");
}
