import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { query, tryQuery } from "#graphql/server.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import type { RouteProps, SearchParams } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { FormPage } from "#workspace/form-page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { loadEditable } from "#workspace/load-item.ts";
import { requireEditor, teamToBuildOn } from "#workspace/session.ts";
import { EditComparisonForm, NewComparisonForm } from "./comparison-form.tsx";
import {
  BLANK,
  ComparedById,
  ComparisonToEdit,
  draftOf,
  type Compared,
  type Comparison,
} from "./draft.ts";
import { messages } from "./messages.ts";
import { FitsShown, type ShownFit } from "./shown-fit.ts";

export const generateMetadata = titled(messages, (t) => t.newComparison);

/** `?scenarioIds=` may be repeated, or hold several ids with commas between them. */
function scenarioIdsIn({ scenarioIds = [] }: SearchParams): string[] {
  const ids = [scenarioIds].flat().flatMap((each) => each.split(","));
  return [...new Set(ids.filter(Boolean))];
}

export async function NewComparisonPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const ids = scenarioIdsIn(await searchParams);
  const current = await requireEditor(withParams("/comparisons/new", { scenarioIds: ids.join() }));
  const locale = await getLocale();
  const scenarios: Compared[] = [];
  for (const id of ids) {
    const { data, error } = await tryQuery(ComparedById, { id, locale });
    if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
    scenarios.push(data?.scenario ?? notFound());
  }
  const t = messages[locale];
  const name = scenarios.length === 2 ? scenarios.map(({ name }) => name).join(t.against) : "";
  return (
    <FormPage title={t.newComparison} back={{ href: "/comparisons", label: t.comparisons }}>
      <NewComparisonForm
        teamId={
          teamToBuildOn(
            scenarios.find(({ canEdit }) => canEdit),
            current,
          ).id
        }
        start={{ ...BLANK, name, scenarios }}
      />
    </FormPage>
  );
}

async function loadFits({ id, fitIds }: Comparison): Promise<ShownFit[]> {
  if (fitIds.length === 0) return [];
  // A scenario that can't run leaves no report, and this form is where it can be taken out.
  const { data } = await tryQuery(FitsShown, { id, locale: await getLocale() });
  const known = data?.comparison?.report?.fits;
  return fitIds.map((id) => known?.find((fit) => fit.id === id) ?? { id });
}

export async function EditComparisonPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const { id, team } = await loadEditable((await params).id, "COMPARISON", "edit");
  const variables = { id, locale: await getLocale() };
  const comparison = (await query(ComparisonToEdit, variables)).comparison ?? notFound();
  const t = await getMessages(messages);
  return (
    <FormPage title={t.editComparison} back={{ href: hrefOf(comparison), label: comparison.name }}>
      <EditComparisonForm
        teamId={team.id}
        comparison={{ id, kind: comparison.kind, revision: comparison.revision }}
        start={draftOf(comparison, await loadFits(comparison))}
      />
    </FormPage>
  );
}
