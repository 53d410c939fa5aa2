export { EditComparisonPage as default } from "#comparisons/form-pages.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
