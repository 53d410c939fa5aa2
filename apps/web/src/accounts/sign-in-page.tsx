import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Link } from "#ui/link.tsx";
import { withParams } from "#workspace/href-of.ts";
import { EntryFrame } from "./entry-frame.tsx";
import { loadEntry } from "./entry.ts";
import { messages } from "./messages.ts";
import { SignInForm } from "./sign-in-form.tsx";

export const generateMetadata = titled(messages, (t) => t.signIn);

export async function SignInPage(props: RouteProps): Promise<ReactNode> {
  const { next, isOpen } = await loadEntry(props);
  const t = await getMessages(messages);
  return (
    <EntryFrame title={t.signIn}>
      <SignInForm next={next} />
      <p className="muted">
        {t.noAccount}{" "}
        {isOpen ? (
          <Link href={withParams("/sign-up", { next })}>{t.signUp}</Link>
        ) : (
          t.byInvitationHelp
        )}
      </p>
      <Disclosure summary={t.forgot}>
        <p className="muted">
          {t.forgotHelp} <code>cenario reset-password</code>.
        </p>
      </Disclosure>
    </EntryFrame>
  );
}
