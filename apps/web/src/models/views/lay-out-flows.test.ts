import { parseModel } from "@cenario/model";
import { catalogue } from "@cenario/model/catalogue";
import { expect, test } from "vitest";
import { layOutFlows } from "./lay-out-flows.ts";

const awkward = `format: 1
id: awkward
compartments: { A: 1, B: 0 }
flows:
  - { to: A, rate: 1 }
  - { from: A, to: B, rate: A }
  - { from: A, to: B, rate: 2 * A }
  - { from: B, to: A, rate: B }
  - { from: B, rate: B }
`;

test.each([...catalogue, { id: "awkward", document: awkward }])(
  "each arrow of $id joins its own boxes",
  ({ document }) => {
    const model = parseModel(document);
    const { boxes, arrows } = layOutFlows(model);
    const boxAt = ({ x, y }) =>
      boxes.find(
        (box) =>
          Math.abs(x - box.x) <= box.width / 2 + 1 && Math.abs(y - box.y) <= box.height / 2 + 1,
      )?.name ?? null;
    expect(arrows.map(({ points }) => [boxAt(points[0]), boxAt(points.at(-1))])).toEqual(
      model.flows.map(({ from, to }) => [from, to]),
    );
  },
);
