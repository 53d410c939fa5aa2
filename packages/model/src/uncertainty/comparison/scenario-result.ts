import { centralValue } from "../draws/factors.ts";
import { dailyIn } from "../draws/subject.ts";
import { sensitivityOf, type Target } from "../sensitivity/sensitivity.ts";
import type { Later } from "../survey/measure.ts";
import { surveyCapacity } from "./capacity.ts";
import { lensOf, type Lens } from "./lens.ts";
import type { DrawnMember } from "./pairing.ts";
import type { DrawsReport, ScenarioResult } from "./result.ts";
import { surveySeries, type Inquiry } from "./series.ts";
import { surveyVersusBaseline } from "./versus-baseline.ts";

const PROBES = Array.from({ length: 200 }, (_, k) => (k + 0.5) / 200);

function offCentre({ subject, scenario }: DrawnMember): string[] {
  return subject.factors.flatMap((factor) =>
    factor.parameters.flatMap((parameter, index) => {
      const drawn = PROBES.map((level) => factor.valueAt(level, index));
      const [least, most] = [Math.min(...drawn), Math.max(...drawn)];
      // The probes stop short of the ends, where a value on its parameter's bound would lie.
      const slack = 0.1 * (most - least);
      const central = centralValue(scenario, parameter);
      return central < least - slack || central > most + slack ? [parameter.name] : [];
    }),
  );
}

function drawsReport({ survey }: Inquiry, member: DrawnMember): DrawsReport {
  const { design, chaos, own } = member;
  return {
    method: chaos?.surrogate ? "polynomial-chaos" : "sampling",
    count: design.draws,
    seed: design.seed,
    failed: survey.failedDraws(own),
    chaos: chaos?.report ?? null,
    offCentre: offCentre(member),
  };
}

function targetsOf({ subject }: DrawnMember, lenses: (Lens | null)[]): Target[] {
  return lenses.flatMap((lens) =>
    lens === null
      ? []
      : (["final", "peak"] as const).map((figure): Target => ({
          output: lens.output.name,
          figure,
          read: (run) => lens.read(dailyIn(run, subject, lens.output), figure),
        })),
  );
}

export function surveyScenario(
  inquiry: Inquiry,
  member: DrawnMember,
  baseline: DrawnMember,
): Later<ScenarioResult> {
  const { subject, design, chaos, uncertainty } = member;
  const lenses = member.asked.map((output) => lensOf(member, output, member.view));
  const series = lenses.map((lens) => lens && surveySeries(inquiry, member.own, lens));
  const capacity = member.loads.flatMap((load) => surveyCapacity(inquiry, member, load) ?? []);
  const versus = member === baseline ? null : surveyVersusBaseline(inquiry, [baseline, member]);
  const respond = chaos?.surrogate ?? subject.respond;
  return () => ({
    dates: member.view.dates,
    draws: uncertainty ? drawsReport(inquiry, member) : null,
    series: series.map((result) => result?.() ?? null),
    capacity: capacity.map((result) => result()),
    sensitivity:
      inquiry.sensitivity && uncertainty
        ? sensitivityOf({ ...subject, respond }, design, targetsOf(member, lenses))
        : null,
    versusBaseline: versus?.() ?? null,
  });
}
