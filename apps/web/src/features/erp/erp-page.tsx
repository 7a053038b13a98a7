"use client";
import { Cable, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { ErpConnectionsDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Card, Empty, Loaded, Page } from "@/ui/index.ts";
import { ConnectionCard } from "./connection-card.tsx";
import { ConnectionDialog } from "./connection-dialog.tsx";
import { messages } from "./messages.ts";

export function ErpPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(ErpConnectionsDocument, { topics: ["ERP"] });
  const [editing, setEditing] = useState<{ name?: string }>();
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
      {t("add")}
    </Button>
  );

  return (
    <Page title={t("title")} description={t("description")} actions={add}>
      <Loaded query={query}>
        {({ erpConnections: connections, erpConnectors: connectors }) => (
          <>
            {connections.length === 0 && (
              <Card>
                <Empty icon={Cable} title={t("none")}>
                  {t("noneHelp")}
                </Empty>
              </Card>
            )}
            {connections.map((connection) => (
              <ConnectionCard
                key={connection.name}
                connection={connection}
                connectorLabel={
                  connectors.find(({ id }) => id === connection.connector)?.label ?? connection.connector
                }
                onEdit={() => setEditing({ name: connection.name })}
              />
            ))}
            {editing && (
              <ConnectionDialog
                connectors={connectors}
                connection={connections.find(({ name }) => name === editing.name)}
                onClose={() => setEditing(undefined)}
              />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
