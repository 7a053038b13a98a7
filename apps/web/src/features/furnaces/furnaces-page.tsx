"use client";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { FurnaceDeleteDocument, FurnacesDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Card, Empty, Loaded, Page } from "@/ui/index.ts";
import { useRecords } from "../master-data/use-records.tsx";
import { FurnaceCard } from "./furnace-card.tsx";
import { FurnaceDialog } from "./furnace-dialogs.tsx";
import { messages } from "./messages.ts";

export function FurnacesPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(FurnacesDocument, { topics: ["MASTER_DATA"] });
  const records = useRecords(query.data?.furnaces, FurnaceDeleteDocument);
  return (
    <Page
      narrow
      title={t("title")}
      description={t("description")}
      actions={
        <Button variant="primary" icon={Plus} onClick={records.add}>
          {t("add")}
        </Button>
      }
    >
      <Loaded query={query}>
        {({ furnaces }) =>
          furnaces.length === 0 ? (
            <Card>
              <Empty title={t("empty")}>{t("emptyHelp")}</Empty>
            </Card>
          ) : (
            furnaces.map((furnace) => (
              <FurnaceCard key={furnace.code} furnace={furnace} menu={records.menu(furnace)} />
            ))
          )
        }
      </Loaded>
      {records.dialog && <FurnaceDialog {...records.dialog} />}
    </Page>
  );
}
