import clsx from "clsx";
import { Clock, Pin } from "lucide-react";
import Link from "next/link";
import { type ComponentProps, createContext, type ReactNode, use } from "react";
import type { ShownHeatFragment, ShownItemFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { Badge, FamilyTag, Figure, FillBar } from "@/ui/index.ts";
import { furnacesOf, HeatKind, WhatToMelt } from "../melting/what-to-melt.tsx";
import { messages } from "./messages.ts";

export const CHIP =
  "inline-flex min-h-6 max-w-full flex-wrap items-center gap-x-1.5 rounded border bg-surface px-1.5 text-left text-xs pointer-coarse:min-h-9";

/** The lines that will miss their due date, also through pieces of later days. */
export const LateOrders = createContext<readonly string[]>([]);

export function HeatList({ children }: { children: ReactNode }): ReactNode {
  return <ol className="divide-y">{children}</ol>;
}

export function ItemLabel({ item, pinned }: { item: ShownItemFragment; pinned?: boolean }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const date = useFormat().date(item.dueDate, "short");
  const isLate = use(LateOrders).includes(item.order) || item.daysLate > 0;
  return (
    <>
      {pinned && <Pin role="img" aria-label={t("pinned")} className="size-3 text-accent" />}
      <span className="font-medium wrap-anywhere">
        {item.casting} × {item.pieces}
      </span>{" "}
      {item.surplusPieces > 0 && <span>{word("surplus", { count: item.surplusPieces })} </span>}
      <span className="wrap-anywhere text-muted">{item.order}</span>{" "}
      <span
        className={clsx("inline-flex items-center gap-1", isLate ? "font-medium text-danger" : "text-muted")}
      >
        {isLate && <Clock aria-hidden className="size-3" />}
        {t(isLate ? "lateDueOn" : "dueOn", { date })}
      </span>
    </>
  );
}

interface HeatRowProps<Item> extends ComponentProps<"li"> {
  heat: Omit<ShownHeatFragment, "items"> & { items: Item[] };
  /** Absent while a run is under way, when none can be named. */
  meltGrade?: string | null;
  menu?: ReactNode;
  /** An item that can be edited; by default it is plain text. */
  renderItem?: (item: Item) => ReactNode;
}

/** One heat: its furnace's fill, divided by casting, and what goes in. */
export function HeatRow<Item extends ShownItemFragment>({
  heat,
  meltGrade,
  menu,
  renderItem,
  className,
  ...row
}: HeatRowProps<Item>): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const name = t("heatName", { number: heat.index + 1 });
  const items = heat.items.toSorted((a, b) => b.pouredKg - a.pouredKg);
  return (
    <li
      aria-label={name}
      className={clsx("flex break-inside-avoid flex-col gap-2 px-4 py-3", className)}
      {...row}
    >
      <div className="flex min-h-7 flex-wrap items-center gap-x-2.5 gap-y-1">
        <span className="font-semibold">{name}</span>
        <FamilyTag code={heat.family} />
        <span className="text-sm text-muted">
          {t("inFurnace", { furnace: furnacesOf(heat), sequence: (heat.released ?? heat).sequence })}
        </span>
        <HeatKind heat={heat} />
        {heat.pinned && (
          <Badge tone="accent" icon={Pin}>
            {t("pinned")}
          </Badge>
        )}
        {heat.released && (
          <Link href={`/heats/${heat.released.number}`} className="link text-sm">
            {t("heatNumbered", { number: String(heat.released.number) })}
          </Link>
        )}
        {heat.released?.status === "WITHDRAWN" && <Badge tone="warning">{t("withdrawn")}</Badge>}
        <span className="ml-auto flex items-center gap-3 text-sm">
          <span hidden={heat.wash}>
            <Figure value={heat.pouredKg} digits={1} />
            <span className="text-muted"> / {format.kg(Math.round(heat.capacityKg * 10) / 10)}</span>
          </span>
          <span hidden={heat.wash} className="w-14 text-right font-semibold tabular-nums">
            {format.percent(heat.utilization)}
          </span>
          {menu}
        </span>
      </div>
      {!heat.wash && (
        <FillBar
          family={heat.family}
          capacityKg={heat.capacityKg}
          segments={items.map((item) => ({ label: item.casting, kg: item.pouredKg }))}
        />
      )}
      <ul className="flex flex-wrap gap-1 empty:hidden">
        {items.map((item) => (
          <li key={item.order} className="flex max-w-full">
            {renderItem?.(item) ?? (
              <span className={CHIP}>
                <ItemLabel item={item} />
              </span>
            )}
          </li>
        ))}
      </ul>
      <WhatToMelt heat={heat} meltGrade={meltGrade} className="text-xs! text-muted" />
    </li>
  );
}
