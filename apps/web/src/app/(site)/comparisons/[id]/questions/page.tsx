export { AskPage as default, askMetadata as generateMetadata } from "#questions/ask/ask-page.tsx";
