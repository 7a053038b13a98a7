import clsx from "clsx";
import { useCombobox } from "downshift";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Field, type FieldProps } from "./field.tsx";
import { useDebounced } from "./use-debounced.ts";
import type { Binding } from "./use-form.ts";

interface PickerProps<Item> extends FieldProps, Binding<string> {
  /** The items that match what was typed; see `useFetch`. */
  load: (text: string) => Promise<readonly Item[]>;
  /** What picking an item puts in the field. */
  textOf: (item: Item) => string;
  hintOf?: (item: Item) => ReactNode;
  onPick?: (item: Item) => void;
  placeholder?: string;
  required?: boolean;
  disabled?: boolean;
}

/** A text field that suggests from a long list on the server. Its value is the text, picked or typed. */
export function Picker<Item>(props: PickerProps<Item>): ReactNode {
  const { value, onChange, load, textOf, hintOf, onPick, placeholder, required, disabled, ...field } = props;
  const [found, setFound] = useState<{ text: string; items: readonly Item[] }>({ text: "", items: [] });
  // Until the answer for this text has come, a suggestion for an earlier text must not be picked by mistake.
  const items = found.items.filter(
    (item) => found.text === value || textOf(item).toLowerCase().includes(value.toLowerCase()),
  );
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    inputValue: value,

    itemToString: (item) => (item === null ? "" : textOf(item)),
    onSelectedItemChange: ({ selectedItem }) => {
      if (selectedItem === null) return;
      onChange(textOf(selectedItem));
      onPick?.(selectedItem);
    },
  });

  const text = useDebounced(value);
  const loadItems = useEffectEvent(load);
  useEffect(() => {
    if (!isOpen) return;
    let active = true;
    // Without suggestions the field still takes typed text, so a failure needs no message of its own.
    void loadItems(text)
      .catch(() => [])
      .then((items) => active && setFound({ text, items }));
    return () => {
      active = false;
    };
  }, [text, isOpen]);

  const shown = isOpen ? items : [];
  return (
    <Field {...field}>
      {(control) => (
        <div className="relative">
          <input
            {...getInputProps({
              ...control,
              ...{ placeholder, required, disabled },
              "aria-labelledby": `${control.id}-label`,
              onChange: (event) => onChange(event.currentTarget.value),
            })}
            className="control"
          />
          <ul
            {...getMenuProps({ "aria-label": field.label })}
            hidden={shown.length === 0}
            className="popup absolute mt-1 max-h-56 w-full overflow-y-auto"
          >
            {shown.map((item, index) => (
              <li
                key={index}
                {...getItemProps({ item, index })}
                className={clsx(
                  "flex cursor-pointer items-baseline justify-between gap-3 rounded px-2 py-1 pointer-coarse:py-2",
                  index === highlightedIndex && "bg-sunken",
                )}
              >
                <span className="shrink-0">{textOf(item)}</span>
                <span className="truncate text-xs text-muted">{hintOf?.(item)}</span>
              </li>
            ))}
          </ul>
        </div>
      )}
    </Field>
  );
}
