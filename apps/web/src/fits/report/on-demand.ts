"use client";

// Most pages have neither of these, and their readers are spared the scripts.
import dynamic from "next/dynamic";

export const PullButton = dynamic(() =>
  import("#data/pull-button.tsx").then((it) => it.PullButton),
);

export const AwaitFits = dynamic(() => import("./await-fits.tsx").then((it) => it.AwaitFits));
