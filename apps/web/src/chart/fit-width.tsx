"use client";

import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import styles from "./fit-width.module.css";

const WIDTHS = { phone: 340, tablet: 620, desktop: 940 };
const PRINT_WIDTH = 740;
const LEAST_WIDTH = 260;

/**
 * Draws a chart at the width that it has, so that its text keeps its size. The server cannot know
 * that width, so it draws three and the style sheet shows the nearest.
 */
export function FitWidth({
  children: draw,
}: {
  children: (width: number) => ReactNode;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [measured, setMeasured] = useState<number>();
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const measure = (): void => setMeasured(Math.max(LEAST_WIDTH, element.clientWidth));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={box} className={styles.box}>
      {measured ? (
        <>
          <div className="screen-only">{draw(measured)}</div>
          <div className="print-only">{draw(PRINT_WIDTH)}</div>
        </>
      ) : (
        Object.entries(WIDTHS).map(([name, width]) => (
          <div key={name} className={styles[name]}>
            {draw(width)}
          </div>
        ))
      )}
    </div>
  );
}
