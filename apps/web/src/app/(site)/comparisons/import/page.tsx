export { ImportBundlePage as default, generateMetadata } from "#comparisons/import-page.tsx";
