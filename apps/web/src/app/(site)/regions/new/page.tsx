export { NewRegionPage as default, generateMetadata } from "#regions/form-pages.tsx";
