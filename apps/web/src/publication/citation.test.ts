import { expect, test } from "vitest";
import { bibtexOf } from "./citation.ts";

test("BibTeX keeps users' text as text", () => {
  const version = {
    authors: "R&D}",
    title: "\\input 50%",
    number: 2,
    publishedAt: "2021-01-01T00:30:00Z",
    path: "/p/a/v/2",
  };
  expect(bibtexOf(version, "a", "https://example.org")).toBe(String.raw`@misc{a-v2,
  author = {{R\&D\textbraceright{}}},
  title = {{\textbackslash{}input 50\%}},
  year = {2021},
  note = {Version 2, 2021-01-01},
  howpublished = {Cenario},
  url = {https://example.org/p/a/v/2},
}`);
});
