import type { ReactNode } from "react";
import { useFormat } from "@/i18n/index.ts";
import { Blank, Figure } from "@/ui/index.ts";

export function Percent({ share }: { share: number | null }): ReactNode {
  const format = useFormat();
  return share === null ? <Blank /> : format.percent(share);
}

export function Tonnes({ kg }: { kg: number }): ReactNode {
  return <Figure value={kg / 1000} digits={1} unit="t" />;
}

export function Kilograms({ kg }: { kg: number | null }): ReactNode {
  return <Figure value={kg} digits={0} unit="kg" />;
}
