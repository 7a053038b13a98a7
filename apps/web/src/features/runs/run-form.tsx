import Link from "next/link";
import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { type Outcome, useAction, useLiveQuery, usePlant, useViewer } from "@/api/index.ts";
import {
  type Goal,
  type Method,
  PlanConsoleDocument,
  type PlanConsoleQuery,
  RunStartDocument,
} from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import {
  Button,
  Card,
  DateField,
  FACTORS,
  Form,
  Loaded,
  NumberField,
  parseAsCalendarDate,
  SelectField,
  useForm,
} from "@/ui/index.ts";
import { messages as policyMessages } from "../weights/messages.ts";
import type { Weights } from "../weights/rebalance.ts";
import { WeightsField } from "../weights/weights-field.tsx";
import { changedFigures, type FurnaceEntry, FurnacesField } from "./furnaces-field.tsx";
import { messages } from "./messages.ts";

const METHODS: readonly Method[] = ["OPTIMIZE", "IBBA"];
const GOALS: readonly Goal[] = ["PRIORITY", "ON_TIME"];

interface Settings {
  date: string;
  days: number | null;
  furnaces: FurnaceEntry[];
  weights: Weights;
  method: Method;
  goal: Goal;
  timeLimitSeconds: number | null;
}

interface RunFormProps {
  onStarted: (runId: string) => void;
}

export function RunForm({ onStarted }: RunFormProps): ReactNode {
  const t = useTranslator(messages);
  const [date, setDate] = useQueryState("date", parseAsCalendarDate);
  const query = useLiveQuery(PlanConsoleDocument, {
    variables: { date },
    topics: ["MASTER_DATA", "SETTINGS", "HEATS"],
  });
  return (
    <Card title={t("settings")} className="print:hidden">
      <Loaded query={query}>
        {(data) => (
          <Fields
            {...data}
            onStarted={onStarted}
            onDate={(chosen) => void setDate(parseAsCalendarDate.parse(chosen))}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Fields({
  plant,
  planDefaults,
  onStarted,
  onDate,
}: PlanConsoleQuery & RunFormProps & { onDate: (date: string) => void }): ReactNode {
  const t = useTranslator(messages);
  const policy = useTranslator(policyMessages);
  const word = useTranslator(words);
  const { today } = usePlant();
  const { can } = useViewer();
  const start = useAction(RunStartDocument);
  const { urgency, credit, load } = plant.weights;
  const plantWeights = { urgency, credit, load };
  const form = useForm<Settings>({
    date: planDefaults.date,
    days: 1,
    furnaces: [],
    weights: plantWeights,
    method: "OPTIMIZE",
    goal: plant.goal,
    timeLimitSeconds: null,
  });
  const { values } = form;
  const hasOtherWeights = FACTORS.some((factor) => values.weights[factor] !== plantWeights[factor]);

  async function submit(): Promise<Outcome> {
    const outcome = await start.submit({
      input: { ...values, furnaces: changedFigures(values.furnaces, planDefaults.furnaces) },
    });
    if (outcome.payload?.run) onStarted(outcome.payload.run.id);
    return outcome;
  }

  function chooseDate(date: string): void {
    form.set({ date });
    onDate(date);
  }

  return (
    <Form
      form={form}
      onSubmit={submit}
      submitLabel={t("plan")}
      actionsClassName="*:first:flex-1"
      actions={
        hasOtherWeights && (
          <Button onClick={() => form.set({ weights: plantWeights })}>{t("plantWeights")}</Button>
        )
      }
    >
      <div className="grid grid-cols-[1fr_5rem] gap-2">
        <DateField
          label={word("date")}
          required
          min={today}
          hint={!planDefaults.isWorkingDay && t("dayOff")}
          {...form.field("date")}
          onChange={chooseDate}
        />
        <NumberField label={t("days")} required min={1} max={90} {...form.field("days")} />
      </div>
      {values.days === 1 && plant.goal === "ON_TIME" && (
        <p className="-mt-2 text-xs text-muted">{t("oneDayByPriority")}</p>
      )}
      {(values.days ?? 1) > 1 && (
        <SelectField
          label={policy("goal")}
          options={GOALS.map((value) => ({ value, label: policy(`goals.${value}`) }))}
          {...form.field("goal")}
        />
      )}
      {planDefaults.furnaces.length > 0 ? (
        <FurnacesField furnaces={planDefaults.furnaces} {...form.field("furnaces")} />
      ) : (
        <Link href="/furnaces" className="link text-sm">
          {t("noFurnace")}
        </Link>
      )}
      <WeightsField {...form.field("weights")} />
      {hasOtherWeights && !can("SET_POLICY") && <p className="text-xs text-warning">{t("otherWeights")}</p>}
      <div className="grid grid-cols-[1fr_6.5rem] gap-2">
        <SelectField
          label={t("method")}
          options={METHODS.map((value) => ({ value, label: t(`methods.${value}`) }))}
          {...form.field("method")}
        />
        <NumberField
          label={t("timeLimit")}
          unit={t("seconds")}
          placeholder={t("automatic")}
          min={0.1}
          max={600}
          step="any"
          {...form.field("timeLimitSeconds")}
        />
      </div>
    </Form>
  );
}
