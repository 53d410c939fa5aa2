export { TeamsPage as default, generateMetadata } from "#teams/teams-page.tsx";
