export { EditRegionPage as default } from "#regions/form-pages.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
