export { SignUpPage as default, generateMetadata } from "#accounts/sign-up-page.tsx";
