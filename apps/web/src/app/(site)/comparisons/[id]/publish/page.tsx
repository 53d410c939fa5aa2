export { PublishPage as default, generateMetadata } from "#publishing/publish-page.tsx";
