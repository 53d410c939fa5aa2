"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { WithApi } from "#graphql/provider.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import type { ForkProps } from "./fork-form.tsx";

const ForkForm = dynamic(() => import("./fork-form.tsx").then((it) => it.ForkForm));

export function ForkButton({ label, ...props }: ForkProps & { label: string }): ReactNode {
  return (
    <div className="needs-script">
      <DialogButton size="small" label={label}>
        {() => (
          <WithApi>
            <ForkForm {...props} />
          </WithApi>
        )}
      </DialogButton>
    </div>
  );
}
