import { parseAsBoolean, parseAsInteger, parseAsString, useQueryStates } from "nuqs";
import { PAGE_SIZE, type Paging } from "./pager.tsx";
import type { Sort } from "./table-columns.tsx";
import { useDebounced } from "./use-debounced.ts";

const LAST_PAGE = 100_000;

export interface ListState {
  /** For a `SearchBox`. */
  searchBox: { value: string; onChange: (text: string) => void };
  /** The search text once typing has paused, for the query. */
  search: string;
  sorting: { sort: Sort; onSort: (sort: Sort) => void };
  offset: number;
  limit: number;
  paging: (totalCount: number) => Paging;
  /** Call it when another filter changes. */
  toFirstPage: () => void;
}

/** A list's search, sort and page, kept in the URL as `q`, `sort`, `desc` and `page`. */
export function useListState(defaultSort: Sort = { by: "", descending: false }): ListState {
  const [state, setState] = useQueryStates({
    q: parseAsString.withDefault(""),
    sort: parseAsString.withDefault(defaultSort.by),
    desc: parseAsBoolean.withDefault(defaultSort.descending),
    page: parseAsInteger.withDefault(1),
  });
  const page = Math.min(LAST_PAGE, Math.max(1, state.page));
  return {
    searchBox: { value: state.q, onChange: (q) => void setState({ q, page: 1 }) },
    search: useDebounced(state.q.trim()),
    sorting: {
      sort: { by: state.sort, descending: state.desc },
      onSort: ({ by, descending }) => void setState({ sort: by, desc: descending, page: 1 }),
    },
    offset: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
    paging: (totalCount) => ({ page, totalCount, onPage: (next) => void setState({ page: next }) }),
    toFirstPage: () => void setState({ page: 1 }),
  };
}

/** The list's sort for a query, or undefined when the URL names a key that the server does not take. */
export function serverSort<const Key extends string>(
  { sorting: { sort } }: ListState,
  keys: readonly Key[],
): { by: Key; descending: boolean } | undefined {
  const by = keys.find((key) => key === sort.by);
  return by && { by, descending: sort.descending };
}
