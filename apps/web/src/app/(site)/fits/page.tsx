export { FitsPage as default, generateMetadata } from "#fits/fits-page.tsx";
