// Tables whose rows are things with what they refer to, as a task and the tasks that it depends on.
// There the reference may be blank, or list several things. Under source and target, or from and to, it may not.
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";
import { isDependencyName } from "./column-names.js";
import { valuesOf } from "./column-profile.js";
import { columnName } from "./ends.js";
import type { Ends } from "./readings.js";

export interface References {
  thing: number;
  reference: number;
  /** Whether a cell can list several. */
  hasLists: boolean;
}

const LIST_SEPARATOR = /[,;|\n]/;

/** The names in `A, B`, in pandas' `['A', 'B']` and in PostgreSQL's `{A,B}`. */
export const listedNames = (cell: string): string[] =>
  cell
    .replace(/^\[(.*)\]$|^\{(.*)\}$/s, "$1$2")
    .split(LIST_SEPARATOR)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, "$2"))
    .filter(Boolean);

export function referencesOf(
  names: string[],
  rows: string[][],
  { source, target }: Ends,
  report: Report,
): References | undefined {
  if (names.length === 0 || /^(source|src|from)/i.test(names[source])) return undefined;
  const [thing, reference] = source < target ? [source, target] : [target, source];
  const things = new Set(valuesOf(rows, thing));
  const listsThings = (cell: string) => {
    if (!/[,;|\n[{]/.test(cell) || things.has(cell)) return false;
    const listed = listedNames(cell);
    const known = listed.filter((name) => things.has(name)).length;
    return known > 0 && (known === listed.length || isDependencyName(names[reference]));
  };
  const list = [...things].some((name) => LIST_SEPARATOR.test(name))
    ? undefined
    : valuesOf(rows, reference).find(listsThings);
  if (list)
    report.assume(
      "listed-names",
      `read ${shown(list)} in ${columnName(names, reference)} as a list, with an arc for each name.`,
    );
  return { thing, reference, hasLists: list !== undefined };
}
