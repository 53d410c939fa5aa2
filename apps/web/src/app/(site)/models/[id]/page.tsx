export { ModelPage as default } from "#models/model-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
