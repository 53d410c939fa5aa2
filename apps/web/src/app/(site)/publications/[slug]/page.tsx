export { ManagePage as default, generateMetadata } from "#publishing/manage-page.tsx";
