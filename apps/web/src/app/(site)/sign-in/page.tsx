export { SignInPage as default, generateMetadata } from "#accounts/sign-in-page.tsx";
