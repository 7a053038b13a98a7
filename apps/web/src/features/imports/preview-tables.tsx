import type { ReactNode } from "react";
import type { ImportEntriesFragment, ImportListsFragment } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Badge, Blank, type Column, DataTable, Empty, type Paging } from "@/ui/index.ts";
import { ChangeList, Value } from "../audit/changes.tsx";
import { messages } from "./messages.ts";

type Entry = ImportEntriesFragment["nodes"][number];
type RowError = ImportListsFragment["errorsList"]["nodes"][number];

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  paging: Paging;
}

export function ErrorTable(props: TableProps<RowError>): ReactNode {
  const t = useTranslator(messages);
  const columns: Column<RowError>[] = [
    { id: "row", header: t("row"), cell: ({ row }) => row, className: "w-16 tabular-nums" },
    {
      id: "column",
      header: t("columnHeader"),
      cell: ({ column, header }) =>
        column === null ? <Blank /> : t("column", { letter: column, header: header ?? "" }),
    },
    {
      id: "message",
      header: t("whatToDo"),
      cell: ({ message }) => message,
      className: "whitespace-normal! wrap-anywhere",
    },
  ];
  return <DataTable {...props} columns={columns} rowKey={(_, index) => index} />;
}

/** Records of one kind get a column for each of their main values; changes and mixed kinds get a list. */
export function EntryTable({ isMixed, ...props }: TableProps<Entry> & { isMixed: boolean }): ReactNode {
  const t = useTranslator(messages);
  const { rows } = props;
  const labels = new Map(
    rows.flatMap(({ values }) => values.map(({ field, label }) => [field, label] as const)),
  );
  const valueColumns = [...labels].map(([field, label]): Column<Entry> => ({
    id: field,
    header: label,
    cell: ({ values }) => <Value text={values.find((value) => value.field === field)?.after ?? null} />,
  }));
  const listColumn: Column<Entry> = {
    id: "values",
    header: t("values"),
    cell: ({ values, outcome }) => (
      <ChangeList changes={values} action={outcome === "CHANGED" ? "UPDATE" : "CREATE"} />
    ),
  };
  const keyColumn: Column<Entry> = {
    id: "key",
    header: t("record"),
    cell: ({ key, kind, outcome, releasedPieces }) => (
      <span className="flex flex-wrap items-center gap-x-2">
        {key}
        {isMixed && (
          <Badge>{`${t(`kind.${kind}`)} · ${t(outcome === "ADDED" ? "list.added" : "list.changed")}`}</Badge>
        )}
        {releasedPieces > 0 && outcome !== "UNCHANGED" && (
          <Badge tone="warning">{t("released", { pieces: releasedPieces })}</Badge>
        )}
      </span>
    ),
  };
  const rowColumn: Column<Entry> = {
    id: "row",
    header: t("row"),
    align: "right",
    from: "tablet",
    cell: ({ row }) => row,
  };
  const isListed = isMixed || rows[0]?.outcome === "CHANGED";
  return (
    <DataTable
      {...props}
      columns={[
        keyColumn,
        ...(isListed ? [listColumn] : valueColumns),
        rows[0]?.outcome !== "CLOSED" && rowColumn,
      ]}
      rowKey={({ kind, key }) => `${kind} ${key}`}
      empty={<Empty title={t("none")} />}
    />
  );
}
