import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { drawDensities, drawShares, formatFor } from "../index.ts";

const room = { width: 448, format: formatFor("en") };

test("densities share their scales, so one half as wide is twice as high", () => {
  const flat = (from, to) => ({ label: "A", pen: 0, from, to, central: to });
  const curves = [
    { ...flat(0, 100), heights: [0.01, 0.01] },
    { ...flat(50, 100), heights: [0.02, 0.02] },
  ];
  const markup = renderToStaticMarkup(drawDensities({ description: "", curves }, room).chart);
  const lines = [...markup.matchAll(/d="([^"]*)"[^>]*stroke-width="2"/g)].map(([, path]) => path);
  expect(lines).toEqual(["M224,32L424,32", "M24,127L424,127"]);
});

test("a bar's length is its share of the whole width, and not of the largest bar", () => {
  const bars = [{ label: "b", part: 0.25, whole: 0.5 }];
  const shares = { description: "", pen: 0, partLabel: "Alone", wholeLabel: "In all", bars };
  const markup = renderToStaticMarkup(drawShares(shares, room).chart);
  expect(markup).toMatch(/height="10" width="198".*height="10" width="99".*>50%</);
});
