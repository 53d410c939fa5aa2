export { ParameterSetsPage as default, generateMetadata } from "#parameter-sets/sets-page.tsx";
