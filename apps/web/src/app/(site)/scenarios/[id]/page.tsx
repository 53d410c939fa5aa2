export { ScenarioPage as default } from "#scenarios/scenario-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
