"use client";

// Most pages have none of these, and their readers are spared the scripts.
import dynamic from "next/dynamic";

export const ResultView = dynamic(() =>
  import("../results/result-view.tsx").then((it) => it.ResultView),
);

export const PullButton = dynamic(() =>
  import("#data/pull-button.tsx").then((it) => it.PullButton),
);

export const AwaitFits = dynamic(() => import("./await-fits.tsx").then((it) => it.AwaitFits));

export const ByCutOff = dynamic(() => import("./by-cut-off.tsx").then((it) => it.ByCutOff));
