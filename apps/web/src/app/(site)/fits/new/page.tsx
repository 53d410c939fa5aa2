export { NewFitPage as default, generateMetadata } from "#fits/new-fit-page.tsx";
