export {
  PublicationPage as default,
  publicationMetadata as generateMetadata,
} from "#publication/publication-page.tsx";
