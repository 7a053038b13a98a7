import type { ReactNode } from "react";
import { Toolbar } from "@/ui/index.ts";

interface PlanHeaderProps {
  title: ReactNode;
  description: string;
  /** The actions. */
  children?: ReactNode;
}

/** The same above a run and above its plan, so that nothing jumps when one becomes the other. */
export function PlanHeader({ title, description, children }: PlanHeaderProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-56">
        <h2 className="flex flex-wrap items-center gap-2 text-lg font-semibold">{title}</h2>
        <p className="text-sm text-muted">{description}</p>
      </div>
      <Toolbar>{children}</Toolbar>
    </div>
  );
}
