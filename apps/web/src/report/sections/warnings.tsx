import type { ReactNode } from "react";
import { Notice } from "#ui/notice.tsx";
import { messages } from "../messages.ts";
import type { Reading } from "../reading.ts";
import { warningsOf } from "../wording.ts";

export function Warnings({ reading }: { reading: Reading }): ReactNode {
  const warnings = warningsOf(reading);
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning" title={messages[reading.locale].readWithCare}>
      {warnings.map((warning, index) => (
        <p key={index}>{warning}</p>
      ))}
    </Notice>
  );
}
