import { type ReactNode, useState } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Card, RadioField } from "@/ui/index.ts";
import type { ChoiceProps, Preview } from "./choices.ts";
import { messages } from "./messages.ts";

type Topic = "sheet" | "encoding" | "dateOrder" | "decimalMark";

/** An answered question stays on the page, so that the answer can be changed. */
export function QuestionsCard({
  open,
  choices,
  onChoose,
}: ChoiceProps & { open: Preview["questions"] }): ReactNode {
  const t = useTranslator(messages);
  const [answered, setAnswered] = useState<Preview["questions"]>([]);
  const questions = [
    ...new Map([...answered, ...open].map((question) => [question.topic, question])).values(),
  ].sort((a, b) => a.topic.localeCompare(b.topic));
  if (questions.length === 0) return null;

  return (
    <Card title={t("questions")}>
      <div className="grid gap-4 md:grid-cols-2">
        {questions.map((question) => (
          <RadioField
            key={question.topic}
            label={question.text}
            options={question.choices}
            value={choices[question.topic as Topic] ?? ""}
            onChange={(value) => {
              setAnswered([...answered, question]);
              onChoose({ [question.topic]: value });
            }}
          />
        ))}
      </div>
    </Card>
  );
}
