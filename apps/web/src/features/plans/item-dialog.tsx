import { Pin, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Outcome } from "@/api/index.ts";
import {
  type PlannedHeatFragment,
  type PlannedItemFragment,
  PlanLinePinDocument,
  PlanPiecesMoveDocument,
  PlanPiecesSetDocument,
} from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Button,
  DateText,
  Fact,
  Facts,
  FieldRow,
  FormDialog,
  type MenuItem,
  NumberField,
  SelectField,
  Toolbar,
  useForm,
} from "@/ui/index.ts";
import { useHeatOptions } from "./heat-options.ts";
import { messages } from "./messages.ts";
import { type Draft, isPinned, piecesOf, useEdit } from "./use-draft.ts";
import { useLineChoices } from "./use-line-choices.ts";

export interface Placement {
  heat: PlannedHeatFragment;
  item: PlannedItemFragment;
}

/** The same item in the day as it is now: a colleague may have moved its heat, or taken it out. */
export function findAgain({ day }: Draft, opened: Placement): Placement | undefined {
  const places = day.heats.flatMap((heat) =>
    heat.items.filter(({ order }) => order === opened.item.order).map((item) => ({ heat, item })),
  );
  return places.find(({ heat }) => heat.id === opened.heat.id) ?? places[0];
}

/** Changes an item's pieces, or moves some or all of them to another heat. */
export function ItemDialog({
  draft,
  heat,
  item,
  onClose,
}: Placement & { draft: Draft; onClose: () => void }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const set = useEdit(draft, PlanPiecesSetDocument);
  const move = useEdit(draft, PlanPiecesMoveDocument);
  const pinLine = useEdit(draft, PlanLinePinDocument);
  const { pin: unpin, exclude } = useLineChoices(draft)(item.order);
  const heatOptions = useHeatOptions(draft.day.heats, heat.family);
  const form = useForm<{ pieces: number | null; heatId: string }>(
    { pieces: item.pieces, heatId: heat.id },
    draft.plan.version,
  );
  const { version } = form;
  const { order } = item;
  const toHeatId = form.values.heatId;
  const isMove = toHeatId !== heat.id;

  function submit(): Promise<Outcome> {
    const pieces = form.values.pieces ?? 0;
    return isMove
      ? move.submit({ version, fromHeatId: heat.id, toHeatId, order, pieces })
      : set.submit({ version, heatId: heat.id, order, pieces });
  }

  // A pin is for the whole day: what is typed here, and what the other heats hold.
  const toPin = piecesOf(draft, order) + (isMove ? 0 : (form.values.pieces ?? 0) - item.pieces);
  async function pinTyped(): Promise<void> {
    const { ok, errors } = await pinLine.submit({ version, order, pieces: toPin });
    if (ok) onClose();
    else form.settle(errors);
  }

  const takeOut: MenuItem = {
    label: t("takeOut"),
    icon: Trash2,
    onSelect: () => set.run({ version, heatId: heat.id, order, pieces: 0 }),
  };
  return (
    <FormDialog
      title={`${item.casting} · ${order}`}
      form={form}
      onSubmit={submit}
      submitLabel={isMove ? word("move") : undefined}
      onClose={onClose}
    >
      <FieldRow>
        <NumberField
          label={isMove ? t("piecesToMove") : word("pieces")}
          required
          min={isMove ? 1 : 0}
          {...form.field("pieces")}
        />
        <SelectField label={word("heat")} options={heatOptions} {...form.field("heatId")} />
      </FieldRow>
      <Facts>
        <Fact label={word("orderLine")}>
          <Link href={`/orders?line=${encodeURIComponent(order)}`} className="link">
            {order}
          </Link>
        </Fact>
        <Fact label={word("customer")}>{item.customerName}</Fact>
        <Fact label={word("dueDate")}>
          <DateText date={item.dueDate} />
        </Fact>
        <Fact label={word("grade")}>{item.grade}</Fact>
        <Fact label={t("pieceWeight")}>{format.kg(item.pieceKg)}</Fact>
        <Fact label={word("priority")}>{format.number(item.priority, 2)}</Fact>
      </Facts>
      <Toolbar>
        {draft.takesPins && toPin > 0 && (
          <Button size="small" icon={Pin} pending={pinLine.pending} onClick={() => void pinTyped()}>
            {t("pinThese", { count: toPin })}
          </Button>
        )}
        {[isPinned(draft, order) && unpin, takeOut, exclude]
          .filter((choice) => choice !== false)
          .map(({ label, icon, onSelect }) => (
            <Button
              key={label}
              size="small"
              icon={icon}
              onClick={() => void Promise.resolve(onSelect()).then(onClose)}
            >
              {label}
            </Button>
          ))}
      </Toolbar>
    </FormDialog>
  );
}
