export { ComparisonPage as default } from "#comparisons/comparison-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
