"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { ButtonLink } from "#ui/button.tsx";
import { signInHref } from "#workspace/href-of.ts";
import { messages } from "./messages.ts";

export function SignInLink(): ReactNode {
  const pathname = usePathname();
  const leadsBack = !["/", "/sign-in", "/sign-up"].includes(pathname);
  return (
    <ButtonLink size="small" href={leadsBack ? signInHref(pathname) : "/sign-in"}>
      {useMessages(messages).signIn}
    </ButtonLink>
  );
}
