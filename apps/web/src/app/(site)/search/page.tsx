export { SearchPage as default, generateMetadata } from "#search/search-page.tsx";
