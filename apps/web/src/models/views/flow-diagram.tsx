import type { Model } from "@cenario/model";
import type { Point } from "@dagrejs/dagre";
import { useId, useMemo, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Disclosure } from "#ui/disclosure.tsx";
import { Notice } from "#ui/notice.tsx";
import { Table } from "#ui/table.tsx";
import { messages } from "../messages.ts";
import styles from "../models.module.css";
import { layOutFlows } from "./lay-out-flows.ts";

/** Beyond this a diagram is unreadable, and its layout would hold up typing. */
const MOST_DRAWN = 120;

/** From the first point to the last, rounding the corners between. */
function curveThrough(points: Point[]): string {
  const parts = points.slice(1, -1).map(({ x, y }, index) => {
    const next = points[index + 2];
    const end = index === points.length - 3 ? next : { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    return `Q${x},${y} ${end.x},${end.y}`;
  });
  return `M${points[0].x},${points[0].y}${parts.join("")}`;
}

function Drawing({ model }: { model: Model }): ReactNode {
  const t = useMessages(messages);
  const head = useId();
  const { width, height, boxes, arrows } = useMemo(() => layOutFlows(model), [model]);
  return (
    <div role="group" aria-label={t.diagram} tabIndex={0} className={styles.diagram}>
      <svg
        role="img"
        aria-label={t.diagramOf(boxes.length, arrows.length)}
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: width, minWidth: 0.75 * width }}
      >
        <marker
          id={head}
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth="6"
          markerHeight="6"
          orient="auto"
        >
          <polygon points="0,0 8,4 0,8" />
        </marker>
        {arrows.map(({ points }, index) => (
          <path key={index} d={curveThrough(points)} markerEnd={`url(#${head})`} />
        ))}
        {arrows.map(({ x, y, text }, index) => (
          <text key={index} x={x} y={y} className={styles.rate}>
            <title>{model.flows[index].rate.text}</title>
            {text}
          </text>
        ))}
        {boxes.map(({ name, caption, x, y, width, height }) => (
          <g key={name} transform={`translate(${x},${y})`}>
            <rect x={-width / 2} y={-height / 2} width={width} height={height} rx="6" />
            <text y={caption ? -8 : 0} className={styles.name}>
              {name}
            </text>
            <text y="11">{caption}</text>
          </g>
        ))}
      </svg>
    </div>
  );
}

export function FlowDiagram({ model }: { model: Model }): ReactNode {
  const t = useMessages(messages);
  const isLarge = model.flows.length + model.compartments.length > MOST_DRAWN;
  return (
    <>
      {isLarge ? <Notice>{t.tooLarge}</Notice> : <Drawing model={model} />}
      <Disclosure summary={t.flows} open={isLarge}>
        <Table label={t.flows}>
          <thead>
            <tr>
              <th scope="col">{t.from}</th>
              <th scope="col">{t.to}</th>
              <th scope="col">{t.rate}</th>
            </tr>
          </thead>
          <tbody>
            {model.flows.map(({ from, to, rate }, index) => (
              <tr key={index}>
                <td>{from ?? t.outside}</td>
                <td>{to ?? t.outside}</td>
                <td>
                  <code>{rate.text}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Disclosure>
    </>
  );
}
