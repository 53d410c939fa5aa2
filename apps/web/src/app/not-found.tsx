import type { ReactNode } from "react";
import { MissingPage } from "#site/missing-page.tsx";
import { SiteFrame } from "#site/site-frame.tsx";

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <MissingPage />
    </SiteFrame>
  );
}
