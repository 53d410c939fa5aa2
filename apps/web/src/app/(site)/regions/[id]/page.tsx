export { RegionPage as default } from "#regions/region-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
