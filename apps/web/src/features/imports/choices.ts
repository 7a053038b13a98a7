import type { ImportInput, ImportPreviewQuery } from "@/generated/graphql.ts";

export type Preview = ImportPreviewQuery["importPreview"];

/** What the user has said about the file. */
export type Choices = Omit<ImportInput, "upload" | "kind">;

export interface ChoiceProps {
  choices: Choices;
  onChoose: (changed: Choices) => void;
}
