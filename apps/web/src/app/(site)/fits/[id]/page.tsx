export { FitPage as default, generateMetadata } from "#fits/fit-page.tsx";
