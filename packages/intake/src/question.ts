import type { Text } from "@heatplan/common";

export const QUESTION_TOPICS = ["sheet", "encoding", "dateOrder", "decimalMark"] as const;
export type QuestionTopic = (typeof QUESTION_TOPICS)[number];

/** A reading that the file cannot settle. The value of a choice, passed as the option named by `topic`, settles it. */
export interface Question {
  topic: QuestionTopic;
  text: Text;
  choices: { value: string; label: Text }[];
}

/** Each answer counts only where the file itself leaves the reading open; `sheet` always counts. */
export type Answers = Partial<Record<QuestionTopic, string>>;

/** Stops a step of the reading that cannot go on without an answer. */
export class OpenQuestion extends Error {
  override readonly name = "OpenQuestion";
  readonly question: Question;

  constructor(question: Question) {
    super(question.text.en);
    this.question = question;
  }
}

/** A name or a value, which reads the same in every language. */
export function verbatim(text: string): Text {
  return { en: text, zh: text };
}
