// No `loading.tsx` belongs above a public page: it would stream the page, which then needs
// JavaScript to appear and answers 200 when it is missing. `Link` shows that a page is on its way.
export { SiteFrame as default } from "#site/site-frame.tsx";
