import "@fontsource-variable/inter";
import "@fontsource-variable/source-serif-4";
import "#styles/tokens.css";
import "#styles/base.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GraphqlProvider } from "#graphql/provider.tsx";
import { LocaleProvider } from "#i18n/client.tsx";
import { getLocale, getMessages } from "#i18n/server.ts";
import { InteractiveMark } from "#site/interactive-mark.tsx";
import { messages } from "#site/messages.ts";
import { getPublicOrigin } from "#site/origin.ts";
import { getTheme } from "#site/preferences.ts";

export async function generateMetadata(): Promise<Metadata> {
  return {
    metadataBase: new URL(await getPublicOrigin()),
    title: { default: "Cenario", template: "%s · Cenario" },
    description: (await getMessages(messages)).tagline,
  };
}

export default async function RootLayout(props: { children: ReactNode }): Promise<ReactNode> {
  const locale = await getLocale();
  return (
    <html lang={locale} data-theme={await getTheme()}>
      <body>
        <LocaleProvider locale={locale}>
          <GraphqlProvider>{props.children}</GraphqlProvider>
        </LocaleProvider>
        <InteractiveMark />
      </body>
    </html>
  );
}
