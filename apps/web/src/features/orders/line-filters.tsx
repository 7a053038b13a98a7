import { X } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery, useViewer } from "@/api/index.ts";
import { FamilyCodesDocument, type OrderLineView } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import {
  Button,
  LinkButton,
  type ListState,
  Notice,
  PriorityLegend,
  SearchBox,
  SelectField,
  Toolbar,
} from "@/ui/index.ts";
import { messages } from "./messages.ts";

export const VIEWS = [
  "OPEN",
  "OVERDUE",
  "NEEDS_DATA",
  "NO_FAMILY",
  "HELD",
  "RELEASED",
  "FINISHED",
  "CANCELLED",
] as const;

interface Filter {
  view: OrderLineView;
  family: string | null;
  customer: string | null;
  casting: string | null;
}

interface LineFilter {
  filter: Filter;
  setFilter: (change: Partial<Filter>) => void;
}

export function useLineFilter(list: ListState): LineFilter {
  const [{ view, family, customer, casting }, setState] = useQueryStates({
    view: parseAsStringLiteral(VIEWS).withDefault("OPEN"),
    family: parseAsString,
    customer: parseAsString,
    casting: parseAsString,
  });
  return {
    filter: { view, family: family || null, customer: customer || null, casting: casting || null },
    setFilter: (change) => {
      void setState(change);
      list.toFirstPage();
    },
  };
}

export function LineFilters({ list, filter, setFilter }: LineFilter & { list: ListState }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const { can } = useViewer();
  const { data } = useLiveQuery(FamilyCodesDocument, { topics: ["MASTER_DATA"] });
  const families = new Set([
    ...(data?.families.map(({ code }) => code) ?? []),
    ...(filter.family ? [filter.family] : []),
  ]);
  return (
    <Toolbar>
      <SearchBox label={t("search")} {...list.searchBox} />
      <SelectField
        hideLabel
        label={word("family")}
        className="w-40"
        options={[
          { value: "", label: t("allFamilies") },
          ...[...families].map((code) => ({ value: code, label: code })),
        ]}
        value={filter.family ?? ""}
        onChange={(family) => setFilter({ family: family || null })}
      />
      {(["customer", "casting"] as const).map((field) => {
        const code = filter[field];
        return (
          code && (
            <Button
              key={field}
              icon={X}
              title={t("clearFilter", { code })}
              onClick={() => setFilter({ [field]: null })}
            >
              {word(field)} {code}
            </Button>
          )
        );
      })}
      {can("READ_PRIORITY") && (
        <div className="ml-auto">
          <PriorityLegend />
        </div>
      )}
    </Toolbar>
  );
}

/** Says what to do about the lines of a view that no plan can hold. */
export function ViewAdvice({ view }: { view: OrderLineView }): ReactNode {
  const t = useTranslator(messages);
  if (!useViewer().can("EDIT_MASTER_DATA")) return null;
  if (view === "NEEDS_DATA") {
    return (
      <Notice action={<LinkButton href="/import?kind=CASTINGS">{t("importCastings")}</LinkButton>}>
        {t("needsDataHelp")}
      </Notice>
    );
  }
  return (
    view === "NO_FAMILY" && (
      <Notice action={<LinkButton href="/families">{t("toFamilies")}</LinkButton>}>
        {t("noFamilyHelp")}
      </Notice>
    )
  );
}
