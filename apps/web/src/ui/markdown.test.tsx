import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "./markdown.tsx";

test.each([
  ["**bold**", "<p><strong>bold</strong></p>"],
  ["a <b>tag</b>", "<p>a &lt;b&gt;tag&lt;/b&gt;</p>"],
  ["![A map](https://example.org/map.png)", "<p>A map</p>"],
  ["[click](javascript:void(0))", "<p>click</p>"],
  ["# Heading", "<h2>Heading</h2>"],
])("renders %s", (text, html) => {
  expect(renderToStaticMarkup(<Markdown>{text}</Markdown>)).toContain(`>${html}</div>`);
});
