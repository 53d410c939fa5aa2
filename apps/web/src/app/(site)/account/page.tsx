export { AccountPage as default, generateMetadata } from "#accounts/account-page.tsx";
