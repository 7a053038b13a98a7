import type { ReactNode } from "react";
import { useAction, usePlant, useViewer } from "@/api/index.ts";
import { type Goal, SetupApplyDocument, type SetupStateQuery } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Card,
  FieldRow,
  Form,
  type FormProps,
  NumberField,
  RadioField,
  TextField,
  useConfirm,
  useForm,
} from "@/ui/index.ts";
import { PlantFields } from "../settings/plant-fields.tsx";
import { messages as policyMessages } from "../weights/messages.ts";
import { messages } from "./messages.ts";
import { ProposalsTable } from "./proposals-table.tsx";

const GOALS: readonly Goal[] = ["ON_TIME", "PRIORITY"];
const RECOMMENDED_GOAL = "ON_TIME" as Goal;

/** Asks only for what the plant still lacks. */
export function ShopStep({ setup, furnaces }: SetupStateQuery): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const policy = useTranslator(policyMessages);
  const { can } = useViewer();
  const format = useFormat();
  const confirm = useConfirm();
  const apply = useAction(SetupApplyDocument);
  const form = useForm({
    name: usePlant().name,
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    code: "F1",
    capacityKg: null as number | null,
    heatsPerDay: null as number | null,
    moldsPerDay: null as number | null,
    goal: RECOMMENDED_GOAL,
    renamed: new Map<string, string>(),
  });
  const { name, timeZone, code, capacityKg, heatsPerDay, moldsPerDay, goal, renamed } = form.values;
  const proposals = setup.proposals.map((proposal) => ({
    ...proposal,
    family: renamed.get(proposal.grade) ?? proposal.family,
  }));
  const isNewPlant = furnaces.length === 0;
  const asksGoal = isNewPlant && can("SET_POLICY");
  const input = {
    ...(asksGoal && { goal }),
    ...(isNewPlant && {
      name,
      timeZone,
      furnace: { code, capacityKg: capacityKg ?? 0, heatsPerDay: heatsPerDay ?? 0 },
    }),
    grades: proposals.map(({ grade, family }) => ({ grade, family })),
    moldsPerDay,
  };

  async function save(): ReturnType<FormProps["onSubmit"]> {
    if (isNewPlant && capacityKg && capacityKg < setup.heaviestMoldKg) {
      const weights = { capacity: format.kg(capacityKg), mold: format.kg(setup.heaviestMoldKg) };
      const question = { title: t("small", weights), description: t("smallHelp", weights) };
      if (!(await confirm({ ...question, confirmLabel: t("smallKeep") }))) return { errors: [] };
    }
    const { errors } = await apply.submit({ input });
    // The furnace's fields stand in the form by themselves.
    return {
      errors: errors.map((error) => ({
        ...error,
        field: error.field?.replace(/^(input\.)?furnace\./, "") ?? null,
      })),
    };
  }

  return (
    <Form form={form} submitLabel={t("finish")} onSubmit={save}>
      {isNewPlant && (
        <Card title={t("furnaceTitle")} description={t("furnaceHelp")}>
          <div className="flex flex-col gap-4">
            <FieldRow>
              <TextField label={word("furnace")} required {...form.field("code")} />
              <NumberField
                label={word("capacity")}
                hint={setup.heaviestMoldKg > 0 && t("heaviest", { weight: format.kg(setup.heaviestMoldKg) })}
                unit="kg"
                step="any"
                required
                {...form.field("capacityKg")}
              />
              <NumberField label={word("heatsPerDay")} required {...form.field("heatsPerDay")} />
            </FieldRow>
            <PlantFields name={form.field("name")} timeZone={form.field("timeZone")} />
          </div>
        </Card>
      )}
      {asksGoal && (
        <Card>
          <RadioField
            label={t("goal")}
            options={GOALS.map((value) => ({
              value,
              label:
                value === "ON_TIME"
                  ? t("recommended", { goal: policy(`goals.${value}`) })
                  : policy(`goals.${value}`),
              hint: policy(`goalHints.${value}`),
            }))}
            {...form.field("goal")}
          />
        </Card>
      )}
      {setup.castingsWithoutMoldsPerDay > 0 && (
        <Card>
          <NumberField
            label={t("moldsPerDay")}
            hint={t("moldsHint", { count: setup.castingsWithoutMoldsPerDay })}
            required={isNewPlant}
            optional={!isNewPlant}
            {...form.field("moldsPerDay")}
          />
        </Card>
      )}
      {proposals.length > 0 && (
        <ProposalsTable
          proposals={proposals}
          onRename={(grade, family) => form.set({ renamed: new Map(renamed).set(grade, family) })}
        />
      )}
    </Form>
  );
}
