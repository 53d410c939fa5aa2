export { NewSetPage as default, generateMetadata } from "#parameter-sets/form-pages.tsx";
