import "server-only";
import { standaloneSvg, type Figure } from "@cenario/charts/standalone";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { LRUCache } from "lru-cache";
import { readAsset } from "./assets.ts";

/** The font travels inside the file. */
export async function renderSvg(figure: Figure): Promise<string> {
  const font = `data:font/woff2;base64,${(await readAsset("latin")).toString("base64")}`;
  const fontFaces = `@font-face{font-family:Inter Variable;font-weight:100 900;src:url(${font})}`;
  return standaloneSvg({ ...figure, fontFaces });
}

let renderer: Promise<void> | undefined;

/** By what they show, so an entry is never stale. A shared link asks for one image many times. */
const drawn = new LRUCache<string, Uint8Array<ArrayBuffer>>({
  maxSize: 20_000_000,
  sizeCalculation: (png, key) => png.length + key.length,
});

async function rasterise(markup: string, zoom: number): Promise<Uint8Array<ArrayBuffer>> {
  await (renderer ??= readAsset("renderer").then(initWasm));
  const fontBuffers = [await readAsset("regular"), await readAsset("semibold")];
  const svg = new Resvg(markup, {
    font: { fontBuffers, defaultFontFamily: "Inter" },
    fitTo: { mode: "zoom", value: zoom },
  });
  const image = svg.render();
  const png = new Uint8Array(image.asPng());
  image.free();
  svg.free();
  return png;
}

export async function renderPng(figure: Figure, zoom: number): Promise<Uint8Array<ArrayBuffer>> {
  const markup = await standaloneSvg(figure);
  const key = `${zoom} ${markup}`;
  const png = drawn.get(key) ?? (await rasterise(markup, zoom));
  drawn.set(key, png);
  return png;
}
