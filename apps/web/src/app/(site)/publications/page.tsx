export { PublicationsPage as default, generateMetadata } from "#publishing/publications-page.tsx";
