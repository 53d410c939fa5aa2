import "server-only";
import { standaloneSvg, type Figure } from "@cenario/charts/standalone";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { readAsset } from "./assets.ts";

/** The font travels inside the file. */
export async function renderSvg(figure: Figure): Promise<string> {
  const font = `data:font/woff2;base64,${(await readAsset("latin")).toString("base64")}`;
  const fontFaces = `@font-face{font-family:Inter Variable;font-weight:100 900;src:url(${font})}`;
  return standaloneSvg({ ...figure, fontFaces });
}

let renderer: Promise<void> | undefined;

export async function renderPng(figure: Figure, zoom: number): Promise<Uint8Array<ArrayBuffer>> {
  await (renderer ??= readAsset("renderer").then(initWasm));
  const fontBuffers = [await readAsset("regular"), await readAsset("semibold")];
  const svg = new Resvg(await standaloneSvg(figure), {
    font: { fontBuffers, defaultFontFamily: "Inter" },
    fitTo: { mode: "zoom", value: zoom },
  });
  const image = svg.render();
  const png = new Uint8Array(image.asPng());
  image.free();
  svg.free();
  return png;
}
