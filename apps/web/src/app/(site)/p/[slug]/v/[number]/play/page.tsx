export {
  PlayPage as default,
  playMetadata as generateMetadata,
} from "#scenarios/play/play-page.tsx";
