export {
  ImportPage as default,
  importMetadata as generateMetadata,
} from "#data/import/import-page.tsx";
