export { ComparisonsPage as default, generateMetadata } from "#comparisons/comparisons-page.tsx";
