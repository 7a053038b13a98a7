import { Tabs as Radix, ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";
import { useFormat } from "@/i18n/index.ts";
import type { Option } from "./inputs.tsx";

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  onChange: (value: NoInfer<Value>) => unknown;
  options: readonly (Option<NoInfer<Value>> & { count?: number })[];
}

function Count({ count }: { count: number | undefined }): ReactNode {
  const format = useFormat();
  if (count === undefined) return null;
  return <span className="ml-1.5 text-xs font-normal text-muted tabular-nums">{format.number(count)}</span>;
}

/** `children` is the content of the chosen tab. */
export function Tabs<Value extends string>(props: ChoiceProps<Value> & { children: ReactNode }): ReactNode {
  const { label, value, onChange, options, children } = props;
  return (
    <Radix.Root value={value} onValueChange={(chosen) => void onChange(chosen as Value)} className="min-w-0">
      <Radix.List
        aria-label={label}
        className="mb-4 flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] print:hidden"
      >
        {options.map((option) => (
          <Radix.Trigger
            key={option.value}
            value={option.value}
            className="h-9 shrink-0 border-b-2 border-transparent text-sm font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink pointer-coarse:h-11"
          >
            {option.label}
            <Count count={option.count} />
          </Radix.Trigger>
        ))}
      </Radix.List>
      <Radix.Content value={value} className="flex flex-col gap-4">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

/** One of two to four views or ranges, in a toolbar. */
export function Segmented<Value extends string>({
  label,
  value,
  onChange,
  options,
}: ChoiceProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => void (chosen && onChange(chosen as Value))}
      className="inline-flex max-w-full overflow-x-auto rounded-md bg-sunken p-0.5 ring ring-line ring-inset print:hidden"
    >
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          className="h-7 shrink-0 rounded px-2.5 text-sm font-medium text-muted -outline-offset-2 hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-xs pointer-coarse:h-9"
        >
          {option.label}
          <Count count={option.count} />
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
