export { HistoryPage as default } from "#workspace/history/history-page.tsx";
export { itemMetadata as generateMetadata } from "#workspace/load-item.ts";
