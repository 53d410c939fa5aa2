export { EditSetPage as default } from "#parameter-sets/form-pages.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
