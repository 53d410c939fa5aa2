import type { ReactNode } from "react";
import { Link } from "#ui/link.tsx";
import { Page, PageHeader } from "#ui/page.tsx";

interface Props {
  title: string;
  lead?: string;
  /** Where the form was opened from. */
  back: { href: string; label: string };
  children: ReactNode;
}

/** The frame of a page that holds one form. */
export function FormPage({ title, lead, back, children }: Props): ReactNode {
  return (
    <Page width="text">
      <PageHeader eyebrow={<Link href={back.href}>{back.label}</Link>} title={title} lead={lead} />
      {children}
    </Page>
  );
}
