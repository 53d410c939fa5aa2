export { ParameterSetPage as default } from "#parameter-sets/set-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
