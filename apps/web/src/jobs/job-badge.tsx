"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Badge } from "#ui/notice.tsx";
import type { JobStatus } from "./job.ts";
import { messages } from "./messages.ts";

const TONES = {
  QUEUED: undefined,
  RUNNING: "info",
  SUCCEEDED: "success",
  FAILED: "danger",
  CANCELLED: undefined,
} as const;

export function JobBadge({ state }: Pick<JobStatus, "state">): ReactNode {
  return <Badge tone={TONES[state]}>{useMessages(messages).states[state]}</Badge>;
}
