export { JoinPage as default, generateMetadata } from "#accounts/join-page.tsx";
