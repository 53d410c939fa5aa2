export {
  comparisonMetadata as generateMetadata,
  ComparisonPage as default,
} from "#comparisons/comparison-page.tsx";
