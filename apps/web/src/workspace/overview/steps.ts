import { hrefOf, withParams, type LIST_PATHS } from "../href-of.ts";
import type { messages } from "./messages.ts";
import type { Progress } from "./progress.ts";

type Words = (typeof messages)["en"];

export interface Step {
  name: keyof Words["steps"];
  isDone: boolean;
  /** The newest of what the step has made, and how many there are in all. */
  made: { href: string; name: string }[];
  count: number;
  listHref: string;
  /** Absent while the step has nothing to work on. */
  action?: { name: keyof Words["actions"]; href: string };
}

function madeOf(
  kind: keyof typeof LIST_PATHS,
  { nodes, totalCount }: { nodes: { id: string; name: string }[]; totalCount: number },
): Pick<Step, "made" | "count" | "isDone"> {
  const made = nodes.map(({ id, name }) => ({ href: hrefOf({ kind, id }), name }));
  return { made, count: totalCount, isDone: totalCount > 0 };
}

function fitAction({ datasets, fitted, jobs }: Progress): Step["action"] {
  const [job] = jobs.nodes;
  const isUnderWay = job && job.state !== "FAILED" && job.state !== "CANCELLED";
  if (isUnderWay && fitted.totalCount === 0)
    return { name: "openFit", href: hrefOf({ kind: "FIT", id: job.id }) };
  const [dataset] = datasets.nodes;
  return dataset && { name: "fit", href: withParams("/fits/new", { datasetId: dataset.id }) };
}

function scenarioAction({ datasets, fitted, scenarios }: Progress): Step["action"] {
  const [only] = scenarios.nodes;
  if (only && scenarios.totalCount === 1)
    return { name: "branch", href: hrefOf({ kind: "SCENARIO", id: only.id }) };
  const start = { parameterSetId: fitted.nodes[0]?.id, regionId: datasets.nodes[0]?.region.id };
  return { name: only ? "scenario" : "base", href: withParams("/scenarios/new", start) };
}

/** The path from a spreadsheet to a published page, as far as a team has come. */
export function stepsOf(progress: Progress): Step[] {
  const { datasets, fitted, scenarios, comparisons, publications } = progress;
  const hasTwo = scenarios.totalCount > 1;
  // The older of the two is the likelier baseline.
  const scenarioIds = scenarios.nodes
    .map(({ id }) => id)
    .reverse()
    .join();
  const [comparison] = comparisons.nodes;
  return [
    {
      name: "data",
      ...madeOf("DATASET", datasets),
      listHref: "/data",
      action: { name: "import", href: "/data/import" },
    },
    {
      name: "fit",
      ...madeOf("PARAMETER_SET", fitted),
      listHref: "/fits",
      action: fitAction(progress),
    },
    {
      name: "scenarios",
      ...madeOf("SCENARIO", scenarios),
      isDone: hasTwo,
      listHref: "/scenarios",
      action: scenarioAction(progress),
    },
    {
      name: "compare",
      ...madeOf("COMPARISON", comparisons),
      listHref: "/comparisons",
      action: hasTwo
        ? { name: "compare", href: withParams("/comparisons/new", { scenarioIds }) }
        : undefined,
    },
    {
      name: "publish",
      isDone: publications.totalCount > 0,
      made: publications.nodes.map(({ slug, version }) => ({
        href: `/p/${slug}`,
        name: version?.title ?? slug,
      })),
      count: publications.totalCount,
      listHref: "/publications",
      action: comparison && {
        name: "publish",
        href: `${hrefOf({ kind: "COMPARISON", id: comparison.id })}/publish`,
      },
    },
  ];
}

/** The step after the furthest one begun: a team with published values needs no data or fit. */
export function nextOf(steps: Step[]): Step | undefined {
  const furthest = steps.findLastIndex(({ count }) => count > 0);
  return steps.find(({ isDone }, index) => index >= furthest && !isDone);
}
