import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { messages } from "./messages.ts";
import type { Footing } from "./stored/load-footing.ts";

/** What a scenario rests on, with links. */
export async function FootingLine({ footing }: { footing: Footing }): Promise<ReactNode> {
  const t = await getMessages(messages);
  const { region, parameterSet, model } = footing;
  return (
    <p className="muted">
      {t.region}: <Link href={hrefOf(region)}>{region.name}</Link> · {t.parameterSet}:{" "}
      <Link href={hrefOf(parameterSet)}>{parameterSet.name}</Link> · {t.model}:{" "}
      <Link href={withParams(hrefOf(model), { version: String(model.version) })}>{model.name}</Link>
    </p>
  );
}
