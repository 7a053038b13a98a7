"use client";
import { Plus, Upload } from "lucide-react";
import { useQueryState } from "nuqs";
import { type ReactNode, useState } from "react";
import { type Topic, useLiveQuery, useViewer } from "@/api/index.ts";
import {
  OrderBookSumsDocument,
  type OrderBookSumsQuery,
  OrderLinesDocument,
  type OrderLineView,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import {
  Button,
  Card,
  DataTable,
  Empty,
  LinkButton,
  Loaded,
  NothingFound,
  Page,
  RowMenu,
  serverSort,
  Tabs,
  useListState,
} from "@/ui/index.ts";
import { SORT_KEYS, useLineColumns } from "./line-columns.tsx";
import { LineDialog } from "./line-dialogs.tsx";
import { LineFilters, useLineFilter, ViewAdvice, VIEWS } from "./line-filters.tsx";
import { messages } from "./messages.ts";
import { OrderLinePanel } from "./order-line-panel.tsx";
import { useLineActions } from "./use-line-actions.tsx";

const TOPICS: Topic[] = ["ORDERS", "MASTER_DATA", "SETTINGS", "HEATS"];

function countsOf(book: OrderBookSumsQuery["orderBook"] | undefined): Partial<Record<OrderLineView, number>> {
  return {
    OPEN: book?.open.lines,
    OVERDUE: book?.overdue.lines,
    NEEDS_DATA: book?.needsData.lines,
    NO_FAMILY: book?.noFamily.lines,
    HELD: book?.held.lines,
  };
}

function NoLines({ view, filtered }: { view: OrderLineView; filtered: boolean }): ReactNode {
  const t = useTranslator(messages);
  const { can } = useViewer();
  if (filtered) return <NothingFound />;
  if (view !== "OPEN") return <Empty title={t("emptyView")} />;
  return <Empty title={t("empty")}>{can("EDIT_ORDERS") && t("emptyHelp")}</Empty>;
}

export function OrdersPage(): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { can } = useViewer();
  const withPriority = can("READ_PRIORITY");
  const list = useListState(
    withPriority ? { by: "PRIORITY", descending: true } : { by: "DUE_DATE", descending: false },
  );
  const { filter, setFilter } = useLineFilter(list);
  const [openedId, setOpenedId] = useQueryState("line");
  const [adding, setAdding] = useState(false);

  const { search, offset, limit } = list;
  const sort = serverSort(list, withPriority ? [...SORT_KEYS, "PRIORITY"] : SORT_KEYS);
  const query = useLiveQuery(OrderLinesDocument, {
    variables: { filter: { ...filter, search }, sort, offset, limit, withPriority },
    topics: TOPICS,
  });
  const book = useLiveQuery(OrderBookSumsDocument, { topics: TOPICS }).data?.orderBook;
  const counts = countsOf(book);
  const actions = useLineActions(query.data?.orderLines.nodes ?? []);
  const columns = useLineColumns(query.data?.plant?.weights, actions.editCasting);

  return (
    <Page
      title={t("title")}
      description={
        book
          ? t("sums", {
              lines: book.open.lines,
              pieces: book.open.pieces,
              weight: format.tonnes(book.open.kg),
            })
          : "\u00a0"
      }
      actions={
        can("EDIT_ORDERS") && (
          <>
            <LinkButton href="/import" icon={Upload}>
              {t("import")}
            </LinkButton>
            <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
              {t("add")}
            </Button>
          </>
        )
      }
    >
      <Tabs
        label={t("show")}
        value={filter.view}
        onChange={(view) => setFilter({ view })}
        options={VIEWS.map((value) => ({ value, label: t(`view.${value}`), count: counts[value] }))}
      >
        <LineFilters {...{ list, filter, setFilter }} />
        {counts[filter.view] ? <ViewAdvice view={filter.view} /> : null}
        <Card flush>
          <Loaded query={query}>
            {({ orderLines }) => (
              <DataTable
                label={t("title")}
                columns={columns}
                rows={orderLines.nodes}
                rowKey={({ id }) => id}
                sorting={list.sorting}
                paging={list.paging(orderLines.totalCount)}
                onOpen={({ id }) => void setOpenedId(id)}
                rowActions={
                  can("EDIT_ORDERS")
                    ? (line) => <RowMenu name={line.id} items={actions.itemsFor(line)} />
                    : undefined
                }
                empty={
                  <NoLines
                    view={filter.view}
                    filtered={Boolean(search || filter.family || filter.customer || filter.casting)}
                  />
                }
              />
            )}
          </Loaded>
        </Card>
      </Tabs>
      {actions.dialog}
      {adding && <LineDialog onClose={() => setAdding(false)} />}
      {openedId && <OrderLinePanel key={openedId} id={openedId} onClose={() => void setOpenedId(null)} />}
    </Page>
  );
}
