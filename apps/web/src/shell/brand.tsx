import Link from "next/link";
import type { ReactNode } from "react";

export function Brand({ plantName }: { plantName?: string }): ReactNode {
  return (
    <Link href="/" prefetch={false} className="flex min-w-0 items-center gap-2.5 rounded-md">
      <img src="/icon.svg" alt="" className="size-7 shrink-0" />
      <span className="min-w-0">
        <span className="block leading-4 font-semibold tracking-tight">Heatplan</span>
        {plantName && <span className="block truncate text-xs text-muted">{plantName}</span>}
      </span>
    </Link>
  );
}
