import type { Metadata } from "next";
import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { getTranslate } from "#translation/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { DeleteFit } from "./delete-fit.tsx";
import { LiveFit } from "./live-fit.tsx";
import { loadFit } from "./load-fit.ts";
import { messages } from "./messages.ts";
import { ResultView } from "./results/result-view.tsx";
import { translateFailures } from "./results/translate-failures.ts";
import { SetUp } from "./set-up.tsx";
import { freeNames } from "./settings.ts";

export async function generateMetadata({ params }: RouteProps<"id">): Promise<Metadata> {
  return { title: (await loadFit((await params).id)).name };
}

export async function FitPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const [t, fit] = await Promise.all([getMessages(messages), loadFit((await params).id)]);
  const { id, parameterSet: set, datasets } = fit;
  const canEdit = fit.job.team.myRole !== "VIEWER";
  const scenarios = withParams("/scenarios/new", {
    parameterSetId: set?.id,
    regionId: datasets[0]?.regionId,
  });
  const actions = (
    <>
      {set && canEdit && (
        <ButtonLink variant="primary" href={scenarios}>
          {t.makeScenarios}
        </ButtonLink>
      )}
      {set && (
        <ButtonLink href={hrefOf({ kind: "PARAMETER_SET", id: set.id })}>{t.openSet}</ButtonLink>
      )}
      {canEdit && (
        <ButtonLink href={withParams("/fits/new", { fitId: id })}>{t.fitAgain}</ButtonLink>
      )}
      {canEdit && <DeleteFit id={id} />}
    </>
  );
  const eyebrow = (
    <>
      <Link href="/fits">{t.fits}</Link> · {t.ways[fit.way]}
    </>
  );
  return (
    <Page>
      <PageHeader eyebrow={eyebrow} title={fit.name} actions={actions} />
      {fit.result ? (
        <ResultView
          result={translateFailures(fit.result, await getTranslate())}
          terms={fit.definition}
        />
      ) : (
        <LiveFit id={id} free={freeNames(fit.settings)} canCancel={canEdit} />
      )}
      <SetUp fit={fit} />
    </Page>
  );
}
