export { TeamPage as default, generateMetadata } from "#teams/team-page.tsx";
