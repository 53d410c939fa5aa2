"use client";

// A page loads the script of every client component that it imports, shown or not. These are
// loaded only where they are shown, which keeps a published page light for its readers.
import dynamic from "next/dynamic";

export const AccountMenu = dynamic(() => import("./header-menus.tsx").then((it) => it.AccountMenu));
export const TeamMenu = dynamic(() => import("./header-menus.tsx").then((it) => it.TeamMenu));
export const ForkButton = dynamic(() =>
  import("#publication/fork-button.tsx").then((it) => it.ForkButton),
);
export const AnswerChart = dynamic(() =>
  import("#questions/answer-chart.tsx").then((it) => it.AnswerChart),
);
