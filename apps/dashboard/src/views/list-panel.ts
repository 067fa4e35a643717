import type { List } from "../state/list.js";
import { clip, fit, slice, unstyled, widthOf } from "../text/cells.js";
import { showable } from "../text/names.js";
import { clamp, number } from "../text/numbers.js";
import { inside, panel, type Size } from "../text/panel.js";
import { amber, bold, cyan, dim, inverse } from "../text/style.js";

/** A row behind a two-cell margin that holds the cursor. */
export function selectable(text: string, width: number, selected: boolean, focused = true): string {
  if (!selected) return `  ${text}`;
  const bare = unstyled(text);
  if (!focused) return `${cyan("›")} ${bold(bare)}`;
  // An inverted bar would be a hole, so the highlight ends before it.
  const barAt = bare.search(/[█-▏]/);
  if (barAt < 1) return cyan(inverse(fit(`› ${bare}`, width)));
  const before = bare.slice(0, barAt - 1);
  return cyan(inverse(`› ${before}`)) + slice(text, widthOf(before));
}

interface ListPanelOptions<Row> extends Size {
  title: string;
  focused?: boolean;
  /** What to say of a list with no rows and no query. */
  empty: string;
  /** Given the rows in sight and the room for one, the columns' heading and the way to write a row. */
  layOut(rows: Row[], width: number): { heading?: string; format(row: Row): string };
}

/** The part of a list around its cursor. */
export function listPanel<Row>(list: List<Row>, options: ListPanelOptions<Row>): string[] {
  const { total, cursor, query } = list;
  const { width, height } = inside(options);
  const filter = query && `${amber(`/${clip(showable(query), 12)}`)} `;
  if (!total) {
    const text = total === undefined ? "…" : query ? "Nothing matches." : options.empty;
    return panel({ ...options, note: filter.trim() }, [dim(text)]);
  }
  const count = height - (options.layOut([], width - 2).heading ? 1 : 0);
  const first = clamp(cursor - (count >> 1), 0, total - count);
  const rows = Array.from({ length: Math.min(count, total) }, (_, index) => list.rowAt(first + index));
  const { heading, format } = options.layOut(
    rows.filter((row) => row !== undefined),
    width - 2,
  );
  const lines = rows.map((row, index) =>
    selectable(row ? format(row) : "…", width, first + index === cursor, options.focused ?? false),
  );
  const note = filter + dim(`${number(cursor + 1)}/${number(total)}`);
  return panel({ ...options, note }, heading ? [`  ${dim(heading)}`, ...lines] : lines);
}
