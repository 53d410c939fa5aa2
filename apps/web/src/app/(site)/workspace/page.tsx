export { WorkspacePage as default, generateMetadata } from "#workspace/overview/workspace-page.tsx";
