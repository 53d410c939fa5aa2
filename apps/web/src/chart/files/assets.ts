import "server-only";
import { readFile } from "node:fs/promises";

// The build copies what these addresses name, so nothing is asked of the machine's own fonts.
const ASSETS = {
  renderer: new URL("@resvg/resvg-wasm/index_bg.wasm", import.meta.url),
  regular: new URL("@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf", import.meta.url),
  semibold: new URL("@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf", import.meta.url),
  latin: new URL("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2", import.meta.url),
};

const loaded = new Map<URL, Promise<Buffer>>();

export function readAsset(name: keyof typeof ASSETS): Promise<Buffer> {
  const content = loaded.get(ASSETS[name]) ?? readFile(/* turbopackIgnore: true */ ASSETS[name]);
  loaded.set(ASSETS[name], content);
  return content;
}
