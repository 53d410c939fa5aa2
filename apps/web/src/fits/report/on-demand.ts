"use client";

// Most pages have neither, and their readers are spared the scripts.
import dynamic from "next/dynamic";

export const ResultView = dynamic(() =>
  import("../results/result-view.tsx").then((it) => it.ResultView),
);

export const PullButton = dynamic(() =>
  import("#data/pull-button.tsx").then((it) => it.PullButton),
);
