import { openPage } from "../support/browser.ts";

/** A page that shares the session of an API client from `signUp`. */
export async function openAs(member, options = {}) {
  const page = await openPage(member.url, options);
  const [name, value] = member.headers.cookie.split(/=(.*)/);
  await page.context().addCookies([{ name, value, url: member.url }]);
  page.setDefaultTimeout(60_000);
  return page;
}
