import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Notice } from "#ui/notice.tsx";
import { messages } from "./messages.ts";

const FitsOfSet = graphql(`
  query FitsOfSet($id: ID!) {
    parameterSet(id: $id) {
      fitsInUse {
        parameters
        fit {
          datasetName
          lastObserved
        }
        warnings {
          message
        }
      }
    }
  }
`);

/** The fits that a set's values come from, inherited ones too, each with its warnings. */
export async function FitsBehind({ id }: { id: string }): Promise<ReactNode> {
  const fits = (await query(FitsOfSet, { id })).parameterSet?.fitsInUse ?? [];
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  return fits.map(({ parameters, fit, warnings }, index) => (
    <Notice
      key={index}
      tone={warnings.length > 0 ? "warning" : "info"}
      title={t.fitted(format.list(parameters), fit.datasetName, format.date(fit.lastObserved))}
    >
      {warnings.map(({ message }) => (
        <p key={message} lang="en">
          {message}
        </p>
      ))}
    </Notice>
  ));
}
