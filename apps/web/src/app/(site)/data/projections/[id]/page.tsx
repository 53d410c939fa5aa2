export { ProjectionPage as default } from "#data/projection/projection-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
