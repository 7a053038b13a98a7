"use client";
import type { ReactNode } from "react";
import { useAction, useLiveQuery } from "@/api/index.ts";
import { PolicyOutcomeCard, SavingNotice } from "@/features/decisions/policy-outcome.tsx";
import { usePolicyOutcome } from "@/features/decisions/use-policy-outcome.ts";
import {
  PlantPolicyDocument,
  type PlantPolicyQuery,
  PolicyUpdateDocument,
  type PolicyValuesFragment,
} from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Card, Form, Loaded, NumberField, Page, RadioField, useForm, useToast } from "@/ui/index.ts";
import { HistoryCard } from "./history-card.tsx";
import { messages } from "./messages.ts";
import { RankingCard } from "./ranking-card.tsx";
import { WeightsField } from "./weights-field.tsx";

const GOALS = ["PRIORITY", "ON_TIME"] as const;

function valuesOf({
  weights: { urgency, credit, load },
  goal,
  urgencyCapDays,
}: Omit<PolicyValuesFragment, "__typename">) {
  return { weights: { urgency, credit, load }, goal, urgencyCapDays: urgencyCapDays ?? null };
}

function PolicyEditor({ plant, policyChanges }: PlantPolicyQuery): ReactNode {
  const t = useTranslator(messages);
  const toast = useToast();
  const update = useAction(PolicyUpdateDocument);
  const form = useForm(valuesOf(plant), plant.version);
  const { weights, urgencyCapDays } = form.values;
  const outcome = usePolicyOutcome(form.values);
  const fingerprint = outcome.final?.fingerprint;

  function tryEarlier(policy: PolicyValuesFragment): void {
    form.set(valuesOf(policy));
    scrollTo({ top: 0 });
  }

  return (
    <>
      <div className="grid items-start gap-4 xl:grid-cols-[22rem_1fr]">
        <Card className="xl:sticky xl:top-4">
          <Form
            form={form}
            submitDisabled={!form.dirty || outcome.isPending}
            onSubmit={() => update.submit({ input: { ...form.values, version: form.version, fingerprint } })}
            onDone={() => toast.success(t("saved"))}
            actions={form.dirty && <Button onClick={form.reset}>{t("discard")}</Button>}
          >
            <WeightsField {...form.field("weights")} />
            <hr />
            <NumberField
              label={t("cap")}
              hint={t("capHint")}
              unit={t("days")}
              optional
              {...form.field("urgencyCapDays")}
            />
            <RadioField
              label={t("goal")}
              options={GOALS.map((value) => ({
                value,
                label: t(`goals.${value}`),
                hint: t(`goalHints.${value}`),
              }))}
              {...form.field("goal")}
            />
            {form.dirty && <SavingNotice outcome={outcome} />}
          </Form>
        </Card>
        <div className="flex min-w-0 flex-col gap-4">
          <PolicyOutcomeCard outcome={outcome} isChanged={form.dirty} />
          <RankingCard weights={weights} urgencyCapDays={urgencyCapDays && Math.round(urgencyCapDays)} />
        </div>
      </div>
      <HistoryCard changes={policyChanges} onTry={tryEarlier} />
    </>
  );
}

export function WeightsPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(PlantPolicyDocument, { topics: ["SETTINGS"] });
  return (
    <Page title={t("title")} description={t("description")}>
      <Loaded query={query}>{(policy) => <PolicyEditor {...policy} />}</Loaded>
    </Page>
  );
}
