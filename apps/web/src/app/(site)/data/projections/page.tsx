export { ProjectionsPage as default, listMetadata as generateMetadata } from "#data/list-pages.tsx";
