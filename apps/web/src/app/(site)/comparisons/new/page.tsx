export { NewComparisonPage as default, generateMetadata } from "#comparisons/form-pages.tsx";
