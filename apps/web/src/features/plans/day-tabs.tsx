import { Flame } from "lucide-react";
import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { type ReactNode, useState } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { DayFurnacesDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Card, Empty, Tabs } from "@/ui/index.ts";
import { HeatBoard } from "./heat-board.tsx";
import { HeatList, HeatRow } from "./heat-row.tsx";
import { findAgain, ItemDialog, type Placement } from "./item-dialog.tsx";
import { ItemsTable } from "./items-table.tsx";
import { LeftOut } from "./left-out.tsx";
import { LimitsCards } from "./limits-cards.tsx";
import { messages } from "./messages.ts";
import { PinsCard } from "./pins-card.tsx";
import type { Draft } from "./use-draft.ts";

const VIEWS = ["heats", "table", "leftOut"] as const;

/** One day of a plan: as heats, as a table, and what it leaves out. */
export function DayTabs({ draft, leftOutCount }: { draft: Draft; leftOutCount: number }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const [{ view, family }, setState] = useQueryStates({
    view: parseAsStringLiteral(VIEWS).withDefault("heats"),
    family: parseAsString,
    page: parseAsInteger,
  });
  const [opened, setOpened] = useState<Placement>();
  const placement = opened && findAgain(draft, opened);
  if (opened && !placement) setOpened(undefined);
  const { day, editable } = draft;
  const shop = useLiveQuery(DayFurnacesDocument, {
    variables: { date: day.date },
    topics: ["MASTER_DATA"],
    skip: !editable,
  });
  const furnaces = shop.data?.planDefaults.furnaces.map(({ code }) => code) ?? [];
  const options = VIEWS.map((value) => ({
    value,
    label: value === "heats" ? word(value) : t(value),
    count: value === "leftOut" ? leftOutCount : undefined,
  }));

  function heatsOrTable(): ReactNode {
    if (day.heats.length === 0)
      return (
        <Empty icon={Flame} title={t("noHeats")}>
          {t("noHeatsHelp")}
        </Empty>
      );
    if (view === "table") return <ItemsTable day={day} onOpen={editable ? setOpened : undefined} />;
    if (!editable)
      return (
        <HeatList>
          {day.heats.map((heat) => (
            <HeatRow key={heat.index} heat={heat} meltGrade={(heat.released ?? heat).meltGrade} />
          ))}
        </HeatList>
      );
    return (
      <>
        <HeatBoard
          {...{ draft, furnaces }}
          onOpen={setOpened}
          onAddLines={(family) => void setState({ view: "leftOut", family, page: null })}
        />
        <p className="border-t px-4 py-2 text-xs text-muted print:hidden">{t("editHelp")}</p>
      </>
    );
  }

  return (
    <Tabs
      label={t("views")}
      value={view}
      onChange={(view) => setState({ view, family: null, page: null })}
      options={options}
    >
      {view === "leftOut" ? (
        <LeftOut
          {...{ draft, furnaces, family }}
          onAnyFamily={() => void setState({ family: null, page: null })}
        />
      ) : (
        <>
          <Card flush>{heatsOrTable()}</Card>
          <PinsCard draft={draft} />
          <LimitsCards day={day} />
        </>
      )}
      {placement && <ItemDialog draft={draft} {...placement} onClose={() => setOpened(undefined)} />}
    </Tabs>
  );
}
