export { DatasetPage as default } from "#data/dataset/dataset-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
