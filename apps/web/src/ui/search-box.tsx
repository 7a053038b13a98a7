import clsx from "clsx";
import { Search } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";

interface SearchBoxProps {
  /** Says what can be found; also the placeholder. */
  label: string;
  value: string;
  onChange: (value: string) => void;
  large?: boolean;
  autoFocus?: boolean;
}

/** The "/" key moves the focus here. */
export function SearchBox({ label, value, onChange, large, autoFocus }: SearchBoxProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      if (event.key !== "/" || (event.target as Element).closest("input, textarea, select, [role=dialog]"))
        return;
      event.preventDefault();
      input.current?.select();
    }
    document.addEventListener("keydown", focusOnSlash);
    return () => document.removeEventListener("keydown", focusOnSlash);
  }, []);

  return (
    <div className={clsx("relative w-full", !large && "sm:w-80")}>
      <Search
        aria-hidden
        className={clsx(
          "pointer-events-none absolute top-1/2 size-4 -translate-y-1/2 text-muted",
          large ? "left-3.5" : "left-2.5",
        )}
      />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        autoFocus={autoFocus}
        maxLength={100}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        className={clsx("control", large ? "h-12 rounded-lg pl-10 text-lg" : "pl-8")}
      />
    </div>
  );
}
