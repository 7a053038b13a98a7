import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent/90",
  secondary: "border border-line-strong bg-surface text-ink hover:bg-sunken",
  ghost: "text-muted hover:bg-sunken hover:text-ink",
  danger: "bg-danger text-on-accent hover:bg-danger/90",
};

const SIZES = {
  small: "h-7 min-w-7 text-sm pointer-coarse:h-9 pointer-coarse:min-w-9",
  medium: "h-8 min-w-8 text-sm pointer-coarse:h-10 pointer-coarse:min-w-10",
  large: "h-11 min-w-11 text-base",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

function classesOf({ variant = "secondary", size = "medium" }: Look, hasText: boolean): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap",
    "disabled:pointer-events-none disabled:opacity-50 print:hidden",
    VARIANTS[variant],
    SIZES[size],
    hasText && (size === "small" ? "px-2" : "px-3"),
  );
}

type ButtonProps = Look & ComponentProps<"button"> & { pending?: boolean };

/** While `pending` it ignores presses but is not disabled, which would throw the keyboard's focus away. */
export function Button(props: ButtonProps): ReactNode {
  const { variant, size, icon, pending, className, children, onClick, ...button } = props;
  const Icon = pending ? LoaderCircle : icon;
  return (
    <button
      type="button"
      aria-busy={pending}
      aria-disabled={pending}
      className={clsx(classesOf({ variant, size }, children !== undefined), className)}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      {...button}
    >
      {Icon && <Icon aria-hidden className={clsx("size-4 shrink-0", pending && "animate-spin")} />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  ...button
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return <Button variant="ghost" aria-label={label} title={label} {...button} />;
}

/** With `download`, a plain link to a file that the server sends. */
export function LinkButton(props: Look & ComponentProps<"a"> & { href: string }): ReactNode {
  const { variant, size, icon: Icon, className, children, ...link } = props;
  const Anchor = link.download === undefined ? Link : "a";
  return (
    <Anchor className={clsx(classesOf({ variant, size }, true), className)} {...link}>
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {children}
    </Anchor>
  );
}
