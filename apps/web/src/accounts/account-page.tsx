import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { titled } from "#site/titled.ts";
import { Badge, EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader, Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { Moment } from "#workspace/moment.tsx";
import { requireSession } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { PasswordForm } from "./password-form.tsx";
import { NewTokenButton, RevokeTokenButton } from "./token-forms.tsx";

const Tokens = graphql(`
  query Tokens {
    me {
      apiTokens {
        id
        name
        createdAt
        lastUsedAt
      }
    }
  }
`);

export const generateMetadata = titled(messages, (t) => t.account);

async function TokenTable(): Promise<ReactNode> {
  const t = await getMessages(messages);
  const tokens = (await query(Tokens, {})).me?.apiTokens ?? [];
  if (tokens.length === 0) return <EmptyState title={t.noTokens}>{t.noTokensHelp}</EmptyState>;
  return (
    <Table label={t.tokens}>
      <thead>
        <tr>
          <th scope="col">{t.token}</th>
          <th scope="col">{t.created}</th>
          <th scope="col" colSpan={2}>
            {t.lastUsed}
          </th>
        </tr>
      </thead>
      <tbody>
        {tokens.map(({ id, name, createdAt, lastUsedAt }) => (
          <tr key={id}>
            <th scope="row">{name}</th>
            <td>
              <Moment at={createdAt} />
            </td>
            <td>{lastUsedAt ? <Moment at={lastUsedAt} /> : t.never}</td>
            <td data-numeric>
              <RevokeTokenButton id={id} name={name} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export async function AccountPage(): Promise<ReactNode> {
  const { account } = await requireSession("/account");
  const t = await getMessages(messages);
  return (
    <Page width="narrow">
      <PageHeader eyebrow={t.account} title={account.name}>
        <p className="muted">
          {account.email} {account.administrator && <Badge tone="info">{t.administrator}</Badge>}
        </p>
      </PageHeader>
      <Section title={t.password} lead={t.passwordLead}>
        <PasswordForm email={account.email} />
      </Section>
      <Section title={t.tokens} lead={t.tokensLead} actions={<NewTokenButton />}>
        <TokenTable />
      </Section>
    </Page>
  );
}
