import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { type ImportCountsFragment, ImportFollowUpsDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Figure, LinkButton, Notice, Stat, Stats, Toolbar } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { Notices } from "./preview-card.tsx";

export function ImportFigures({
  counts,
}: {
  counts: Omit<ImportCountsFragment, "notices" | "__typename">;
}): ReactNode {
  const t = useTranslator(messages);
  return (
    <Stats>
      {(["added", "changed", "unchanged", "closed"] as const).map((outcome) => (
        <Stat key={outcome} label={t(`list.${outcome}`)}>
          <Figure value={counts[outcome]} />
        </Stat>
      ))}
      <Stat label={t("skipped")} tone={counts.skipped > 0 ? "warning" : undefined}>
        <Figure value={counts.skipped} />
      </Stat>
    </Stats>
  );
}

interface ImportResultProps {
  name: string;
  counts: ImportCountsFragment;
  onAnother: () => void;
}

export function ImportResult({ name, counts, onAnother }: ImportResultProps): ReactNode {
  const t = useTranslator(messages);
  const book = useLiveQuery(ImportFollowUpsDocument, { topics: ["ORDERS", "MASTER_DATA"] }).data?.orderBook;
  return (
    <>
      <Notice tone="success" title={t("done", { name })} />
      <ImportFigures counts={counts} />
      <Notices notices={counts.notices} />
      <Toolbar>
        <LinkButton variant="primary" href="/orders">
          {t("seeOrders")}
        </LinkButton>
        {Boolean(book?.needsData.lines) && (
          <LinkButton href="/orders?view=NEEDS_DATA">{t("completeCastings")}</LinkButton>
        )}
        {Boolean(book?.noFamily.lines) && <LinkButton href="/families">{t("sortGrades")}</LinkButton>}
        <Button onClick={onAnother}>{t("importAnother")}</Button>
      </Toolbar>
    </>
  );
}
