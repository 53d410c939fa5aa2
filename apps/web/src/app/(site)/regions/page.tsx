export { RegionsPage as default, generateMetadata } from "#regions/regions-page.tsx";
