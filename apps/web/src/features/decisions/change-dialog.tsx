import type { ReactNode } from "react";
import { useFetch, usePlant } from "@/api/index.ts";
import {
  PromiseCastingsDocument,
  PromiseCustomersDocument,
  type WhatIfChoicesQuery,
  type WhatIfKind,
} from "@/generated/graphql.ts";
import { addDays, useTranslator, words } from "@/i18n/index.ts";
import { DateField, FieldRow, FormDialog, NumberField, Picker, SelectField, useForm } from "@/ui/index.ts";
import { type Change, changeOf } from "./changes.ts";
import { messages } from "./messages.ts";

export type Choices = WhatIfChoicesQuery["whatIfChoices"];

const BLANK = {
  ...{ furnace: "", flask: "", pattern: "", area: "", casting: "", customer: "" },
  ...{ from: "", to: "", wantedDate: "" },
  ...({ count: null, hours: null, pieces: null } as Record<"count" | "hours" | "pieces", number | null>),
};

/** What the dialog opens with. Nothing for a kind of change that the plant has nothing for. */
export function proposalFor(kind: WhatIfKind, choices: Choices, today: string): Change | undefined {
  const [[furnace], [flask], [area]] = [choices.furnaces, choices.flasks, choices.areas];
  const nextMonday = addDays(today, 7 - ((new Date(today).getUTCDay() + 6) % 7));
  const values = {
    SHIFT: { from: choices.dayOff },
    HEATS: furnace && { furnace, count: 1 },
    FLASKS: flask && { flask, count: 2 },
    PATTERN: {},
    CREW: area && { area, hours: 8 },
    OUTAGE: furnace && { furnace, from: nextMonday, to: addDays(nextMonday, 4) },
    ENQUIRY: {},
  }[kind];
  return values ? changeOf({ kind, ...values })[0] : undefined;
}

interface ChangeDialogProps {
  change: Change;
  choices: Choices;
  onTry: (change: Change) => void;
  onClose: () => void;
}

export function ChangeDialog({ change, choices, onTry, onClose }: ChangeDialogProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const { today } = usePlant();
  const fetchCastings = useFetch(PromiseCastingsDocument);
  const fetchCustomers = useFetch(PromiseCustomersDocument);
  const { kind } = change;
  const form = useForm({ ...BLANK, ...change } as typeof BLANK);

  const select = (name: "furnace" | "flask" | "area", label: string, codes: string[]): ReactNode => (
    <SelectField
      label={label}
      options={codes.map((value) => ({ value, label: value }))}
      {...form.field(name)}
    />
  );
  const casting = (name: "casting" | "pattern", label: string): ReactNode => (
    <Picker
      required
      label={label}
      load={async (search) => (await fetchCastings({ search })).castings.nodes}
      textOf={({ code }) => code}
      hintOf={(record) => record.name}
      {...form.field(name)}
    />
  );
  const period = (required: boolean): ReactNode => (
    <FieldRow>
      <DateField
        label={t("field.from")}
        required={required}
        optional={!required}
        min={today}
        {...form.field("from")}
      />
      <DateField
        label={t("field.to")}
        required={required}
        optional={!required}
        min={form.values.from || today}
        {...form.field("to")}
      />
    </FieldRow>
  );
  const furnace = select("furnace", word("furnace"), choices.furnaces);
  const fields: Record<WhatIfKind, ReactNode> = {
    SHIFT: (
      <FieldRow>
        <DateField label={t("field.day")} required min={today} {...form.field("from")} />
        <DateField label={t("field.weeklyUntil")} optional min={form.values.from} {...form.field("to")} />
      </FieldRow>
    ),
    HEATS: (
      <>
        <FieldRow>
          {furnace}
          <NumberField label={t("field.heats")} required min={1} max={100} {...form.field("count")} />
        </FieldRow>
        {period(false)}
      </>
    ),
    FLASKS: (
      <FieldRow>
        {select("flask", word("flask"), choices.flasks)}
        <NumberField label={t("field.flasks")} required min={1} max={1_000_000} {...form.field("count")} />
      </FieldRow>
    ),
    PATTERN: casting("pattern", t("field.pattern")),
    CREW: (
      <>
        <FieldRow>
          {select("area", t("field.area"), choices.areas)}
          <NumberField label={t("field.hours")} required min={0.25} step="any" {...form.field("hours")} />
        </FieldRow>
        {period(false)}
      </>
    ),
    OUTAGE: (
      <>
        {furnace}
        {period(true)}
      </>
    ),
    ENQUIRY: (
      <>
        <FieldRow>
          {casting("casting", word("casting"))}
          <NumberField label={word("pieces")} required min={1} max={1_000_000} {...form.field("pieces")} />
        </FieldRow>
        <FieldRow>
          <Picker
            required
            label={word("customer")}
            load={async (search) => (await fetchCustomers({ search })).promiseCustomers}
            textOf={({ code }) => code}
            hintOf={({ name }) => name}
            {...form.field("customer")}
          />
          <DateField label={t("field.wantedDate")} optional min={today} {...form.field("wantedDate")} />
        </FieldRow>
      </>
    ),
  };

  return (
    <FormDialog
      title={t(`kinds.${kind}`)}
      description={t(`kindHints.${kind}`)}
      form={form}
      submitLabel={t("tryIt")}
      onSubmit={() => {
        changeOf({ ...form.values, kind }).forEach(onTry);
        return Promise.resolve({ errors: [] });
      }}
      onClose={onClose}
    >
      {fields[kind]}
    </FormDialog>
  );
}
