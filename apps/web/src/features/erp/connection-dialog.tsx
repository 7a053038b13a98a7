import type { ReactNode } from "react";
import { useAction } from "@/api/index.ts";
import {
  type ErpConnectionCardFragment,
  ErpConnectionCreateDocument,
  type ErpConnectionsQuery,
  ErpConnectionUpdateDocument,
} from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, FieldRow, FormDialog, SelectField, TextField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { scheduleLabel } from "./schedule-label.ts";

const MINUTES = [15, 60, 240, 1440];

interface ConnectionDialogProps {
  connectors: ErpConnectionsQuery["erpConnectors"];
  /** Left out, the dialog adds one. */
  connection?: ErpConnectionCardFragment;
  onClose: () => void;
}

/** The connector says which settings there are, so they stand in the form beside the fixed fields. */
function valuesOf({ connectors, connection }: ConnectionDialogProps): Record<string, string> {
  if (!connection) return { name: "erp", connector: connectors[0]?.id ?? "", everyMinutes: "60" };
  const { name, connector, url, everyMinutes, settings } = connection;
  const stored = Object.fromEntries(settings.map((setting) => [setting.name, setting.value]));
  return { ...stored, name, connector, url, everyMinutes: String(everyMinutes ?? "") };
}

export function ConnectionDialog(props: ConnectionDialogProps): ReactNode {
  const { connectors, connection, onClose } = props;
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const create = useAction(ErpConnectionCreateDocument);
  const update = useAction(ErpConnectionUpdateDocument);
  const form = useForm(valuesOf(props), connection?.version);
  const field = (name: string): Binding<string> => ({ ...form.field(name), value: form.values[name] ?? "" });

  const { name = "", connector = "", url = "", everyMinutes } = form.values;
  const settings = connectors.find(({ id }) => id === connector)?.settings ?? [];
  const input = {
    ...{ name, connector, url },
    everyMinutes: everyMinutes ? Number(everyMinutes) : null,
    settings: settings.map((setting) => ({ name: setting.name, value: field(setting.name).value })),
  };
  const schedules = [...new Set([null, ...MINUTES, connection?.everyMinutes ?? null])];
  const keepsSecrets = url === connection?.url;

  return (
    <FormDialog
      title={connection?.name ?? t("add")}
      form={form}
      onSubmit={() =>
        connection ? update.submit({ input, version: form.version }) : create.submit({ input })
      }
      onClose={onClose}
    >
      <FieldRow>
        <SelectField
          label={t("connector")}
          options={connectors.map(({ id, label }) => ({ value: id, label }))}
          {...field("connector")}
        />
        <SelectField
          label={t("schedule")}
          options={schedules.map((minutes) => ({
            value: String(minutes ?? ""),
            label: scheduleLabel(t, minutes),
          }))}
          {...field("everyMinutes")}
        />
      </FieldRow>
      {!connection && <TextField label={word("name")} hint={t("nameHelp")} required {...field("name")} />}
      <TextField
        label={t("url")}
        type="url"
        placeholder="https://erp.example.com"
        required
        {...field("url")}
      />
      {settings.map(({ name: setting, label, hint, isSecret, isOptional }) => (
        <TextField
          key={setting}
          label={label}
          hint={isSecret && keepsSecrets ? t("secretKept") : (hint ?? undefined)}
          optional={isOptional}
          required={!isOptional && !(isSecret && keepsSecrets)}
          {...(isSecret && { type: "password", autoComplete: "new-password" })}
          {...field(setting)}
        />
      ))}
    </FormDialog>
  );
}
