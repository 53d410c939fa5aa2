import type { Model } from "@cenario/model";
import {
  Graph,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";

export interface Diagram {
  width: number;
  height: number;
  boxes: (Point & { name: string; caption: string; width: number; height: number })[];
  /** One for each flow, in order. The point is its label's centre. */
  arrows: (Point & { text: string; points: Point[] })[];
}

const LETTER_WIDTH = 7.3;
const LONGEST_RATE = 30;
const LONGEST_CAPTION = 20;

const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;

export function layOutFlows({ compartments, flows, outputs }: Model): Diagram {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: "TB", ranksep: 44, nodesep: 28, marginx: 8, marginy: 8 });
  // Apart from the ids of the points at which flows enter and leave the model.
  const idOf = (name: string): string => `compartment ${name}`;
  const boxes = compartments.map(({ name }) => {
    const label = outputs.find((output) => output.name === name)?.label ?? name;
    const caption = label === name ? "" : shortened(label, LONGEST_CAPTION);
    const size = {
      width: 24 + Math.max(10 * name.length, 6.4 * caption.length, 32),
      height: caption ? 48 : 36,
    };
    graph.setNode(idOf(name), { ...size });
    return { name, caption, ...size };
  });
  const edges = flows.map(({ from, to, rate }, index) => {
    const outside = `outside ${index}`;
    if (!from || !to) graph.setNode(outside, { width: 2, height: 2 });
    const edge = {
      v: from ? idOf(from) : outside,
      w: to ? idOf(to) : outside,
      name: String(index),
    };
    const text = shortened(
      rate.text.replace(/\s+/g, " ").replaceAll(" * ", "·").replaceAll(" / ", "/"),
      LONGEST_RATE,
    );
    graph.setEdge(edge, { width: LETTER_WIDTH * text.length, height: 16, labelpos: "c" });
    return { edge, text };
  });
  layout(graph);
  const centreOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });
  return {
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
    boxes: boxes.map((box) => ({ ...box, ...centreOf(graph.node(idOf(box.name))) })),
    arrows: edges.map(({ edge, text }) => ({
      text,
      ...centreOf(graph.edge(edge)),
      points: graph.edge(edge).points ?? [],
    })),
  };
}
