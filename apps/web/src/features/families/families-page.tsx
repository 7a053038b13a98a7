"use client";
import { Plus } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { useLiveQuery, usePlant } from "@/api/index.ts";
import {
  FamiliesDocument,
  type FamiliesQuery,
  FamilyDeleteDocument,
  type FamilyRowFragment,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Button,
  Card,
  type Column,
  DataTable,
  Empty,
  FamilyTag,
  Figure,
  LinkButton,
  Loaded,
  Notice,
  Page,
  SearchBox,
  Segmented,
  Toolbar,
  useListState,
} from "@/ui/index.ts";
import { BacklogText, useBacklogColumn } from "../master-data/backlog-column.tsx";
import { useRecords } from "../master-data/use-records.tsx";
import { WindowText } from "../melting/window.tsx";
import { Clashes, MergeSuggestions } from "./family-advice.tsx";
import { FamilyDialog, MoveGradeDialog } from "./family-dialogs.tsx";
import { GRADE_CHIP } from "./grades-field.tsx";
import { LimitsTable } from "./limits-table.tsx";
import { messages } from "./messages.ts";

const MOST_NAMED = 4;

type OnMove = (grade: string) => void;

function LooseGrades({
  grades,
  onMove,
}: {
  grades: FamiliesQuery["looseGrades"];
  onMove: OnMove;
}): ReactNode {
  const t = useTranslator(messages);
  if (grades.length === 0) return null;
  return (
    <Notice
      tone="warning"
      title={t("loose", { count: grades.length })}
      action={<LinkButton href="/setup">{t("propose")}</LinkButton>}
    >
      {t("looseHelp")}
      <div className="mt-2 flex flex-wrap gap-1">
        {grades.map(({ grade, backlog }) => (
          <button
            key={grade}
            type="button"
            title={t("moveTitle", { grade })}
            onClick={() => onMove(grade)}
            className={GRADE_CHIP}
          >
            {grade}
            <span className="text-muted">
              <BacklogText backlog={backlog} />
            </span>
          </button>
        ))}
      </div>
    </Notice>
  );
}

function Rules({ family: { window, washAfter } }: { family: FamilyRowFragment }): ReactNode {
  const t = useTranslator(messages);
  const families = useFormat().list(washAfter);
  return (
    <div className="basis-full text-xs whitespace-normal empty:hidden">
      {window && <WindowText window={window} />}
      {washAfter.length > 0 && (
        <p title={families} className="text-muted">
          {washAfter.length > MOST_NAMED
            ? t("washMany", { count: String(washAfter.length) })
            : t("washCount", { families })}
        </p>
      )}
    </div>
  );
}

function useColumns(onMove: OnMove): Column<FamilyRowFragment>[] {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  return [
    {
      id: "code",
      header: word("family"),
      sortValue: ({ code }) => code,
      cell: ({ code, name }) => (
        <span className="flex items-center gap-2 font-normal">
          <span className="flex sm:min-w-20">
            <FamilyTag code={code} />
          </span>{" "}
          {name}
        </span>
      ),
    },
    {
      id: "grades",
      header: word("grades"),
      className: "max-sm:col-span-2",
      cell: (family) => (
        <div className="flex flex-wrap gap-1 py-0.5">
          {family.grades.map((grade) => (
            <button
              key={grade}
              type="button"
              aria-label={t("moveTitle", { grade })}
              onClick={() => onMove(grade)}
              className={GRADE_CHIP}
            >
              {grade}
            </button>
          ))}
          <Rules family={family} />
        </div>
      ),
    },
    {
      id: "capacity",
      header: t("capacity"),
      align: "right",
      sortValue: ({ limitKg }) => limitKg ?? Number.MAX_SAFE_INTEGER,
      cell: ({ limitKg }) =>
        limitKg ? <Figure value={limitKg} unit="kg" /> : <span className="text-muted">{t("follows")}</span>,
    },
    {
      id: "meltOrder",
      header: t("meltOrder"),
      from: "tablet",
      sortValue: ({ meltOrder }) => meltOrder ?? Number.MAX_SAFE_INTEGER,
      figure: ({ meltOrder }) => meltOrder,
    },
    { ...useBacklogColumn("family"), sortValue: ({ backlog }) => backlog.kg, descendingFirst: true },
  ];
}

export function FamiliesPage(): ReactNode {
  const t = useTranslator(messages);
  const list = useListState({ by: "code", descending: false });
  const query = useLiveQuery(FamiliesDocument, { topics: ["MASTER_DATA", "ORDERS", "HEATS"] });
  const { families = [], looseGrades = [] } = query.data ?? {};
  const records = useRecords(families, FamilyDeleteDocument, t("deleteWarning"));
  const [moving, setMoving] = useState<string>();
  const { isDemo } = usePlant();
  const [view, setView] = useQueryState(
    "view",
    parseAsStringLiteral(["families", "limits"]).withDefault("families"),
  );
  const hasLimits = families.some(({ limitKg }) => limitKg !== null);
  const columns = useColumns(setMoving).filter(({ id }) => hasLimits || id !== "capacity");
  const matching = families.filter(({ code, name, grades }) =>
    [code, name, ...grades].some((text) => text.toLowerCase().includes(list.search.toLowerCase())),
  );
  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <Button variant="primary" icon={Plus} onClick={records.add}>
          {t("add")}
        </Button>
      }
    >
      <LooseGrades grades={looseGrades} onMove={setMoving} />
      <Clashes families={families} />
      <MergeSuggestions />
      <Toolbar>
        <SearchBox label={t("search")} {...list.searchBox} />
        <Segmented
          label={t("title")}
          value={view}
          onChange={setView}
          options={[
            { value: "families", label: t("title") },
            { value: "limits", label: t("limits") },
          ]}
        />
        {view === "limits" && <LinkButton href="/import?kind=GRADES">{t("importLimits")}</LinkButton>}
      </Toolbar>
      {isDemo && families.some(({ window }) => window) && (
        <p className="text-sm text-muted">{t("examples")}</p>
      )}
      {view === "limits" ? (
        <LimitsTable {...{ families, looseGrades }} search={list.search} />
      ) : (
        <Card flush>
          <Loaded query={query}>
            {() => (
              <DataTable
                label={t("title")}
                columns={columns}
                rows={matching}
                rowKey={({ code }) => code}
                sorting={list.sorting}
                onOpen={records.edit}
                rowActions={records.menu}
                empty={list.search ? undefined : <Empty title={t("empty")}>{t("emptyHelp")}</Empty>}
              />
            )}
          </Loaded>
        </Card>
      )}
      {records.dialog && <FamilyDialog {...records.dialog} families={families} />}
      {moving && <MoveGradeDialog grade={moving} families={families} onClose={() => setMoving(undefined)} />}
    </Page>
  );
}
