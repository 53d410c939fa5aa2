import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Link } from "#ui/link.tsx";
import { signInHref } from "#workspace/href-of.ts";
import { EntryFrame } from "./entry-frame.tsx";
import { loadEntry } from "./entry.ts";
import { messages } from "./messages.ts";
import { SignUpForm } from "./sign-up-form.tsx";

export const generateMetadata = titled(messages, (t) => t.signUp);

export async function SignUpPage(props: RouteProps): Promise<ReactNode> {
  const { next, isOpen } = await loadEntry(props);
  const t = await getMessages(messages);
  return (
    <EntryFrame
      title={isOpen ? t.signUp : t.byInvitation}
      lead={isOpen ? t.signUpLead : t.byInvitationHelp}
    >
      {isOpen && <SignUpForm next={next} />}
      <p className="muted">
        {t.haveAccount} <Link href={signInHref(next)}>{t.signIn}</Link>
      </p>
    </EntryFrame>
  );
}
