import type { ReactNode } from "react";

/** A code with its name beside it, cut short where the table is narrow. */
export function Named({ code, name }: { code: string; name: string }): ReactNode {
  return (
    <span title={name || undefined} className="block sm:max-w-72 sm:truncate">
      {code} <span className="font-normal text-muted">{name}</span>
    </span>
  );
}
