"use client";
import clsx from "clsx";
import { Check, CircleCheck, Play } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useAction, useLiveQuery } from "@/api/index.ts";
import { RunStartDocument, SetupStateDocument, type SetupStateQuery } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Card, Empty, LinkButton, Loaded, Notice, Page, Toolbar } from "@/ui/index.ts";
import { ImportFlow } from "../imports/import-flow.tsx";
import { BacklogText } from "../master-data/backlog-column.tsx";
import { messages } from "./messages.ts";
import { ShopStep } from "./shop-step.tsx";

const STEPS = ["orders", "shop", "plan"] as const;
type Step = (typeof STEPS)[number];

/** The step follows from the plant's data, so a reload or a second browser carries on at the same place. */
function stepOf({ orderBook, furnaces, setup }: SetupStateQuery): Step {
  const hasLines = orderBook.open.lines > 0;
  if (furnaces.length === 0) return hasLines ? "shop" : "orders";
  if (setup.proposals.length > 0) return "shop";
  return hasLines ? "plan" : "orders";
}

function Steps({ current }: { current: Step }): ReactNode {
  const t = useTranslator(messages);
  return (
    <ol aria-label={t("steps")} className="grid grid-cols-3 gap-2">
      {STEPS.map((step, index) => {
        const done = index < STEPS.indexOf(current);
        return (
          <li
            key={step}
            aria-current={step === current ? "step" : undefined}
            className={clsx(
              "flex items-center gap-1.5 border-t-4 pt-2 text-sm",
              step === current ? "border-accent font-semibold" : "text-muted",
              done && "border-success",
            )}
          >
            {done ? (
              <Check role="img" aria-label={t("done")} className="size-4 shrink-0 text-success" />
            ) : (
              `${index + 1}.`
            )}{" "}
            {t(`step.${step}`)}
          </li>
        );
      })}
    </ol>
  );
}

function FirstPlanButton(): ReactNode {
  const t = useTranslator(messages);
  const router = useRouter();
  const start = useAction(RunStartDocument);

  async function plan(): Promise<void> {
    const run = (await start.run({ input: {} })).payload?.run;
    if (run) router.push(`/plan?run=${run.id}`);
  }

  return (
    <Button variant="primary" icon={Play} pending={start.pending} onClick={() => void plan()}>
      {t("plan")}
    </Button>
  );
}

function PlanStep({ orderBook: { open, needsData } }: SetupStateQuery): ReactNode {
  const t = useTranslator(messages);
  return (
    <>
      {needsData.lines > 0 && (
        <Notice
          tone="warning"
          title={t("needsData", { lines: needsData.lines })}
          action={
            <Toolbar>
              <LinkButton href="/import?kind=CASTINGS">{t("importCastings")}</LinkButton>
              <LinkButton href="/orders?view=NEEDS_DATA">{t("fillIn")}</LinkButton>
            </Toolbar>
          }
        >
          {t("needsDataHelp")}
        </Notice>
      )}
      {needsData.lines === open.lines ? (
        <ImportFlow kind="CASTINGS" />
      ) : (
        <Card>
          <Empty
            icon={CircleCheck}
            title={t("ready")}
            action={
              <>
                <FirstPlanButton />
                <LinkButton href="/flasks">{t("flasks")}</LinkButton>
                <LinkButton href="/calendar">{t("calendar")}</LinkButton>
              </>
            }
          >
            {t("readyHelp")}
          </Empty>
        </Card>
      )}
    </>
  );
}

function CurrentStep(state: SetupStateQuery): ReactNode {
  const t = useTranslator(messages);
  const step = stepOf(state);
  return (
    <>
      <Steps current={step} />
      {step === "orders" && (
        <>
          <ImportFlow />
          <Link href="/orders" className="link self-start text-sm">
            {t("noSheet")}
          </Link>
        </>
      )}
      {step === "shop" && (
        <>
          <Notice tone="success">
            {t("imported")} <BacklogText backlog={state.orderBook.open} />
          </Notice>
          <ShopStep {...state} />
        </>
      )}
      {step === "plan" && <PlanStep {...state} />}
    </>
  );
}

export function SetupPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(SetupStateDocument, { topics: ["ORDERS", "MASTER_DATA"] });
  return (
    <div className="mx-auto max-w-4xl">
      <Page title={t("title")} description={t("description")}>
        <Loaded query={query}>{(state) => <CurrentStep {...state} />}</Loaded>
      </Page>
    </div>
  );
}
