import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Badge } from "#ui/notice.tsx";
import { Card } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import type { ItemKind } from "#workspace/href-of.ts";
import { messages as kitMessages } from "#workspace/messages.ts";
import styles from "#workspace/workspace.module.css";
import { messages } from "./messages.ts";

interface Props {
  disclosures: { kind: ItemKind; name: string; isPrivate: boolean }[];
  checksum: string;
}

export async function Disclosures({ disclosures, checksum }: Props): Promise<ReactNode> {
  const [t, kit] = await Promise.all([getMessages(messages), getMessages(kitMessages)]);
  const privateFirst = disclosures.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate));
  return (
    <Card>
      <h2>{t.becomesPublic}</h2>
      <p className="muted">{t.becomesPublicLead}</p>
      <Table label={t.becomesPublic}>
        <tbody>
          {privateFirst.map(({ kind, name, isPrivate }, index) => (
            <tr key={index}>
              <th scope="row" className={styles.itemName}>
                {name}
                <small>{kind === "DATASET" ? t.drawnData : kit.kind[kind]}</small>
              </th>
              <td data-numeric>
                <Badge tone={isPrivate ? "warning" : undefined}>
                  {isPrivate ? t.private : t.alreadyPublic}
                </Badge>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="muted">
        {t.checksum} <code title={checksum}>{checksum.slice(0, 12)}</code>. {t.checksumHelp}
      </p>
    </Card>
  );
}
