import type { ReactNode, SVGProps } from "react";
import { px } from "../geometry.ts";
import { FONT_SIZE, lineHeightOf } from "../text.ts";

interface Props extends SVGProps<SVGGElement> {
  lines: readonly string[];
  x: number;
  top: number;
  size?: number;
}

export function TextLines({ lines, x, top, size = FONT_SIZE, ...group }: Props): ReactNode {
  return (
    <g fontSize={size} {...group}>
      {lines.map((line, index) => (
        <text key={index} x={px(x)} y={px(top + index * lineHeightOf(size) + size * 0.97)}>
          {line}
        </text>
      ))}
    </g>
  );
}
