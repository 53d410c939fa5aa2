import { Fragment, type ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import styles from "./data.module.css";
import { messages } from "./messages.ts";

interface Props {
  region: { id: string; name: string };
  facts: Partial<Record<(typeof FACTS)[number], string | null>>;
}

const FACTS = ["model", "scenario", "referenceDate", "source", "credit", "licence"] as const;

/** Where figures come from. A fact that is empty is said to be unstated, and an absent one is left out. */
export async function About({ region, facts }: Props): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Section title={t.about}>
      <dl className={styles.facts}>
        <dt>{t.region}</dt>
        <dd>
          <Link href={hrefOf({ kind: "REGION", id: region.id })}>{region.name}</Link>
        </dd>
        {FACTS.filter((name) => facts[name] != null).map((name) => (
          <Fragment key={name}>
            <dt>{t[name]}</dt>
            <dd>{facts[name] || <span className="muted">{t.notStated}</span>}</dd>
          </Fragment>
        ))}
      </dl>
    </Section>
  );
}
