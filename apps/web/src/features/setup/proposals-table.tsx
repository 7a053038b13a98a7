import type { ReactNode } from "react";
import type { SetupStateQuery } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Blank, Card, type Column, DataTable, TextField } from "@/ui/index.ts";
import { BacklogText } from "../master-data/backlog-column.tsx";
import { messages } from "./messages.ts";

type Proposal = SetupStateQuery["setup"]["proposals"][number];

interface ProposalsProps {
  proposals: Proposal[];
  onRename: (grade: string, family: string) => void;
}

export function ProposalsTable({ proposals, onRename }: ProposalsProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const keyOf = ({ family }: Proposal): string => family.trim().toLowerCase();
  const matesOf = (proposal: Proposal): string[] =>
    proposals
      .filter((other) => other !== proposal && keyOf(other) === keyOf(proposal))
      .map(({ grade }) => grade);
  const columns: Column<Proposal>[] = [
    {
      id: "grade",
      header: word("grade"),
      className: "font-medium whitespace-nowrap",
      cell: ({ grade }) => grade,
    },
    {
      id: "family",
      header: word("family"),
      className: "sm:w-48",
      cell: ({ grade, family }) => (
        <TextField
          hideLabel
          required
          label={t("familyOf", { grade })}
          value={family}
          onChange={(name) => onRename(grade, name)}
        />
      ),
    },
    { id: "mates", header: t("sharesWith"), cell: (proposal) => matesOf(proposal).join(", ") || <Blank /> },
    {
      id: "open",
      header: t("open"),
      align: "right",
      from: "tablet",
      cell: ({ backlog }) => <BacklogText backlog={backlog} />,
    },
  ];
  return (
    <Card flush title={t("familiesTitle")} description={t("familiesHelp")}>
      <DataTable
        label={t("familiesTitle")}
        columns={columns}
        rows={proposals}
        rowKey={({ grade }) => grade}
        paging={false}
      />
    </Card>
  );
}
