import {
  DndContext,
  type DragEndEvent,
  DragOverlay,
  pointerWithin,
  useDndContext,
  useDraggable,
  useDroppable,
} from "@dnd-kit/core";
import clsx from "clsx";
import type { ReactNode } from "react";
import { PlanPiecesMoveDocument, type PlannedHeatFragment } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { SILENT, useDragSensors } from "./drag.ts";
import { HeatMenu } from "./heat-menu.tsx";
import { CHIP, HeatList, HeatRow, ItemLabel } from "./heat-row.tsx";
import type { Placement } from "./item-dialog.tsx";
import { messages } from "./messages.ts";
import { type Draft, isPinned, useEdit } from "./use-draft.ts";

interface HeatBoardProps {
  draft: Draft;
  furnaces: readonly string[];
  onOpen: (placement: Placement) => void;
  onAddLines: (family: string) => void;
}

/** A draft's heats, between which items can be dragged. */
export function HeatBoard(props: HeatBoardProps): ReactNode {
  const t = useTranslator(messages);
  const move = useEdit(props.draft, PlanPiecesMoveDocument);
  const sensors = useDragSensors();

  function drop({ active, over }: DragEndEvent): void {
    const from = active.data.current as Placement | undefined;
    const to = over?.data.current as PlannedHeatFragment | undefined;
    if (from?.item && to && to.id !== from.heat.id)
      void move.run({ fromHeatId: from.heat.id, toHeatId: to.id, order: from.item.order });
  }

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointerWithin}
      onDragEnd={drop}
      accessibility={{ announcements: SILENT, screenReaderInstructions: { draggable: t("dragHelp") } }}
    >
      <HeatList>
        {props.draft.day.heats.map((heat) => (
          <DroppableHeat key={heat.id} heat={heat} {...props} />
        ))}
      </HeatList>
      <DragOverlay dropAnimation={null}>
        <DraggedItem />
      </DragOverlay>
    </DndContext>
  );
}

function useDragged(): Placement | undefined {
  const dragged = useDndContext().active?.data.current as Partial<Placement> | undefined;
  return dragged?.item && (dragged as Placement);
}

function DraggedItem(): ReactNode {
  const dragged = useDragged();
  return (
    dragged && (
      <span className={clsx(CHIP, "w-max max-w-none! cursor-grabbing shadow-lg")}>
        <ItemLabel item={dragged.item} />
      </span>
    )
  );
}

function DroppableHeat({
  heat,
  draft,
  furnaces,
  onOpen,
  onAddLines,
}: HeatBoardProps & { heat: PlannedHeatFragment }): ReactNode {
  const { setNodeRef, isOver } = useDroppable({ id: `heat ${heat.id}`, data: heat });
  const dragged = useDragged();
  const takesIt = dragged?.heat.family === heat.family && !heat.wash;
  return (
    <HeatRow
      ref={setNodeRef}
      heat={heat}
      meltGrade={heat.meltGrade}
      className={clsx(
        "transition",
        dragged && !takesIt && "opacity-40",
        isOver && takesIt && "bg-accent-soft",
      )}
      menu={<HeatMenu {...{ draft, heat, furnaces, onAddLines }} />}
      renderItem={(item) => (
        <DraggableItem placement={{ heat, item }} pinned={isPinned(draft, item.order)} onOpen={onOpen} />
      )}
    />
  );
}

function DraggableItem({
  placement,
  pinned,
  onOpen,
}: { placement: Placement; pinned: boolean } & Pick<HeatBoardProps, "onOpen">): ReactNode {
  const { heat, item } = placement;
  const { setNodeRef, listeners, attributes, isDragging } = useDraggable({
    id: `${heat.id} ${item.order}`,
    data: placement,
  });
  return (
    <button
      ref={setNodeRef}
      type="button"
      aria-describedby={attributes["aria-describedby"]}
      {...listeners}
      onClick={() => onOpen(placement)}
      className={clsx(
        CHIP,
        "cursor-grab touch-manipulation hover:border-line-strong hover:bg-sunken",
        isDragging && "opacity-40",
      )}
    >
      <ItemLabel item={item} pinned={pinned} />
    </button>
  );
}
