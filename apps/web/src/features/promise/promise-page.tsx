"use client";
import { parseAsInteger, parseAsString, useQueryStates } from "nuqs";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { refusalIn, useFetch, useLiveQuery } from "@/api/index.ts";
import { Freshness } from "@/features/forecast/freshness.tsx";
import { PromiseCastingsDocument, PromiseDateDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Button, Card, Loaded, Loading, Notice, NumberField, Page, Picker, TextField } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { PromiseAnswer } from "./promise-answer.tsx";

const MOST_PIECES = 1_000_000;

interface Question {
  casting: string;
  pieces: number;
  /** Empty for the casting's own. */
  grade: string;
}

export function PromisePage(): ReactNode {
  const t = useTranslator(messages);
  const [asked, setAsked] = useQueryStates({
    casting: parseAsString.withDefault(""),
    pieces: parseAsInteger.withDefault(1),
    grade: parseAsString.withDefault(""),
  });
  const query = useLiveQuery(PromiseDateDocument, {
    variables: { input: { ...asked, grade: asked.grade || null } },
    topics: ["FORECAST"],
    skip: asked.casting === "",
  });
  const refusal = refusalIn(query.error);

  function ask(question: Question): void {
    const { casting, pieces, grade } = question;
    if (casting === asked.casting && pieces === asked.pieces && grade === asked.grade) void query.refetch();
    else void setAsked(question);
  }

  return (
    <Page narrow title={t("title")} description={t("description")}>
      <Card>
        <QuestionForm initial={asked} pending={query.loading} onAsk={ask} />
      </Card>
      {/* The last answer is for another question, and must not be read out to a customer. */}
      {query.loading && <Loading rows={3} />}
      {refusal && <Notice tone="danger">{refusal.message}</Notice>}
      {asked.casting !== "" && !query.loading && !refusal && (
        <Loaded query={query}>
          {({ forecast, promiseDate }) => (
            <>
              <PromiseAnswer answer={promiseDate} />
              <Freshness forecast={forecast} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

interface QuestionFormProps {
  initial: Question;
  pending: boolean;
  onAsk: (question: Question) => void;
}

function QuestionForm({ initial, pending, onAsk }: QuestionFormProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const fetchCastings = useFetch(PromiseCastingsDocument);
  const [casting, setCasting] = useState(initial.casting);
  const [pieces, setPieces] = useState<number | null>(initial.pieces);
  const [grade, setGrade] = useState(initial.grade);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (pieces !== null) onAsk({ casting: casting.trim(), pieces, grade: grade.trim() });
  }

  return (
    <form
      onSubmit={submit}
      className="grid grid-cols-2 items-end gap-3 max-sm:*:first:col-span-2 max-sm:*:last:col-span-2 sm:grid-cols-[1fr_6rem_9rem_auto]"
    >
      <Picker
        required
        label={word("casting")}
        placeholder={t("castingHint")}
        value={casting}
        onChange={setCasting}
        load={async (search) => (await fetchCastings({ search })).castings.nodes}
        textOf={({ code }) => code}
        hintOf={({ name, grade }) => [name, grade].filter(Boolean).join(" · ")}
      />
      <NumberField
        required
        label={word("pieces")}
        min={1}
        max={MOST_PIECES}
        value={pieces}
        onChange={setPieces}
      />
      <TextField label={word("grade")} placeholder={t("gradeHint")} value={grade} onChange={setGrade} />
      <Button type="submit" variant="primary" pending={pending}>
        {t("ask")}
      </Button>
    </form>
  );
}
