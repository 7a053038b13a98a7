"use client";
import { History } from "lucide-react";
import Link from "next/link";
import { parseAsStringLiteral, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery, useViewer } from "@/api/index.ts";
import {
  type AuditAction,
  AuditLogDocument,
  type AuditRowFragment,
  type AuditSubject,
} from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import {
  Card,
  type Column,
  DataTable,
  Empty,
  InstantText,
  Loaded,
  Page,
  parseAsCalendarDate,
  PeriodFilter,
  SearchBox,
  SelectField,
  Toolbar,
  useListState,
} from "@/ui/index.ts";
import { Changes } from "./changes.tsx";
import { messages } from "./messages.ts";

const SUBJECTS = Object.keys(messages.subject) as AuditSubject[];
const ACTIONS = Object.keys(messages.action) as AuditAction[];
const ADMIN_SUBJECTS: AuditSubject[] = ["USER", "API_KEY", "ERP"];
/** The plant has just one of each, so their key says nothing. */
const SINGLE_SUBJECTS: AuditSubject[] = ["WEIGHTS", "SETTINGS"];

const FILTERS = {
  subject: parseAsStringLiteral(["", ...SUBJECTS]).withDefault(""),
  action: parseAsStringLiteral(["", ...ACTIONS]).withDefault(""),
  from: parseAsCalendarDate,
  to: parseAsCalendarDate,
};

function Record({ entry: { subject, key } }: { entry: AuditRowFragment }): ReactNode {
  const t = useTranslator(messages);
  const kind = t(`subject.${subject}`);
  if (SINGLE_SUBJECTS.includes(subject)) return <span className="font-medium">{kind}</span>;
  const pages: Partial<{ [Subject in AuditSubject]: string }> = {
    HEAT: `/heats/${key}`,
    ORDER_LINE: `/orders?line=${encodeURIComponent(key)}`,
  };
  const href = pages[subject];
  return (
    <>
      {kind}{" "}
      <span className="font-medium wrap-anywhere">
        {href ? (
          <Link href={href} className="link">
            {key}
          </Link>
        ) : (
          key
        )}
      </span>
    </>
  );
}

function useColumns(): Column<AuditRowFragment>[] {
  const t = useTranslator(messages);
  const top = "py-2.5 align-top";
  return [
    {
      id: "record",
      header: t("record"),
      className: `${top} sm:w-1/5`,
      cell: (entry) => <Record entry={entry} />,
    },
    {
      id: "action",
      header: t("what"),
      className: `${top} whitespace-nowrap`,
      cell: ({ action }) => t(`action.${action}`),
    },
    {
      id: "changes",
      header: t("changes"),
      className: `${top} max-sm:order-last max-sm:col-span-2 sm:w-1/2`,
      cell: (entry) => <Changes entry={entry} />,
    },
    {
      id: "who",
      header: t("who"),
      className: top,
      cell: ({ by, at }) => (
        <>
          {by}
          <span className="block text-xs text-muted">
            <InstantText instant={at} />
          </span>
        </>
      ),
    },
  ];
}

export function AuditPage(): ReactNode {
  const t = useTranslator(messages);
  const { can } = useViewer();
  const columns = useColumns();
  const list = useListState();
  const [{ subject, action, from, to }, setFilters] = useQueryStates(FILTERS);
  const filter = { subject: subject || null, action: action || null, from, to, search: list.search };
  const query = useLiveQuery(AuditLogDocument, {
    topics: ["ORDERS", "MASTER_DATA", "SETTINGS", "PLANS", "HEATS", "ACCESS", "ERP"],
    variables: { filter, offset: list.offset, limit: list.limit },
  });
  const subjects = SUBJECTS.filter((one) => can("ADMINISTER") || !ADMIN_SUBJECTS.includes(one));

  function narrow(filters: Parameters<typeof setFilters>[0]): void {
    void setFilters(filters);
    list.toFirstPage();
  }

  return (
    <Page title={t("title")} description={t("description")}>
      <Toolbar>
        <SearchBox label={t("search")} {...list.searchBox} />
        <SelectField<AuditSubject | "">
          hideLabel
          label={t("kind")}
          value={subject}
          onChange={(chosen) => narrow({ subject: chosen })}
          options={[
            { value: "", label: t("allKinds") },
            ...subjects.map((value) => ({ value, label: t(`subject.${value}`) })),
          ]}
        />
        <SelectField<AuditAction | "">
          hideLabel
          label={t("what")}
          value={action}
          onChange={(chosen) => narrow({ action: chosen })}
          options={[
            { value: "", label: t("allActions") },
            ...ACTIONS.map((value) => ({ value, label: t(`action.${value}`) })),
          ]}
        />
        <PeriodFilter from={from} to={to} onChange={narrow} />
      </Toolbar>
      <Card flush>
        <Loaded query={query}>
          {({ auditLog }) => (
            <DataTable
              label={t("title")}
              columns={columns}
              rows={auditLog.nodes}
              rowKey={({ id }) => id}
              paging={list.paging(auditLog.totalCount)}
              empty={
                Object.values(filter).some(Boolean) ? undefined : <Empty icon={History} title={t("empty")} />
              }
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
