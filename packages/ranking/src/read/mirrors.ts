// Many sources list a game once for each side. The two rows are paired, and a pair may show one side under two names.

import { counted, shown } from "@feedarc/graph-core/internal-text";
import { plainName } from "@feedarc/io-formats/internal";
import { type GameLayout, nameOf } from "@feedarc/io-formats/internal-games";
import { dateColumnOf } from "./conditions.js";
import type { Sheet } from "./session.js";

/** A row's own side and its opponent, with its result as each of them would write it. */
export interface RowView {
  row: number;
  own: string;
  other: string;
  result: string;
  turned: string;
}

/** Sides that swap between games. Two such rows are two games, however alike. */
const PLACES = /^(home|host|white|left|red|a|x|h|r|first|heim|local|domicile|casa)$/;
/** With nothing to tell games apart, this share of the rows must pair up. */
const MOSTLY = 0.8;
/** A name needs this many rows to be matched by results alone, and then among so many others at most. */
const FEWEST_ROWS = 3;
const MOST_SUSPECTS = 50;

/** Each way to tell when a game took place: by its id, its date, or its round. */
function occasionsOf({ table }: Sheet): number[][] {
  const named = (name: RegExp): number[] =>
    (table.header ?? []).flatMap((cell, column) => (name.test(plainName(cell)) ? [column] : []));
  const ids = named(/^(game|match|fixture|bout)(id|key|no|number)?$/).map((column) => [column]);
  const rounds = named(/^(week|wk|round|matchday|matchweek|gameweek)$/);
  const date = dateColumnOf(table);
  return [...ids, ...(date >= 0 ? [[date]] : rounds.length > 0 ? [[...rounds, ...named(/^(season|year)$/)]] : [])];
}

/** Whether each name is as often the first side as the second. */
function isBalanced({ table, chosen }: Sheet, [first, second]: readonly number[]): boolean {
  const balance = new Map<string, number>();
  for (const [row, cells] of table.rows.entries()) {
    if (!chosen[row]) continue;
    balance.set(cells[first], (balance.get(cells[first]) ?? 0) + 1);
    balance.set(cells[second], (balance.get(cells[second]) ?? 0) - 1);
  }
  return [...balance.values()].every((count) => count === 0);
}

/** For each row that repeats a game from the other side, the row that had it first. */
export function mirroredRows(sheet: Sheet, layout: GameLayout, viewsOf: () => RowView[]): Map<number, number> {
  const { table, options, report } = sheet;
  const isForced = options.mirrored === "once";
  const isByTeam = /opp|against|^vs$/.test(plainName(nameOf(table, layout.names[1])));
  const hasPlaces =
    PLACES.test(layout.markers?.[0] ?? "") && !/^teama$/.test(plainName(nameOf(table, layout.names[0])));
  const mayMirror = isByTeam || (!hasPlaces && !layout.winnerFirst && isBalanced(sheet, layout.ids ?? layout.names));
  if (options.mirrored === "twice" || !(isForced || mayMirror)) return new Map();
  const views = viewsOf();
  const occasions = occasionsOf(sheet);
  const [best] = (occasions.length > 0 ? occasions : [[]])
    .map((columns) => {
      const whenOf = ({ row }: RowView): string => columns.map((column) => table.rows[row][column]).join("\0");
      const firstRows = new Map<number, number>();
      const single = pairUp(views, whenOf, firstRows);
      const isDated = columns.length > 0;
      const aliases = isByTeam || isForced ? aliasesAmong(single, views, whenOf, isDated) : new Map<string, string>();
      const spelled = (name: string): string => aliases.get(name) ?? name;
      const left = pairUp(
        single.map((view) => ({ ...view, own: spelled(view.own), other: spelled(view.other) })),
        whenOf,
        firstRows,
      );
      return {
        columns,
        firstRows,
        aliases,
        conflicts: isDated ? conflictsAmong(left, whenOf) : [],
        share: (2 * firstRows.size) / views.length,
      };
    })
    .sort((a, b) => b.share - a.share);
  const { columns, firstRows, aliases, conflicts, share } = best;
  const isTold = columns.length > 0 || layout.scores !== undefined;
  const isMirrored = isByTeam ? columns.length > 0 || share >= MOSTLY : share === 1 && isTold && firstRows.size > 1;
  if (firstRows.size === 0) return firstRows;
  if (!isForced && !isMirrored) {
    const text = `${counted(firstRows.size, "pair")} of rows could be one game from both sides, and count as two. To count them once, pass --mirrored once.`;
    if (isByTeam || share === 1) report.assume("mirrored", text);
    return new Map();
  }
  for (const column of columns) sheet.used.add(column);
  const lines = conflicts.map(({ row }) => `${report.unit} ${table.lines[row]}`);
  report.unread(
    "mirror-conflict",
    "game(s) whose two rows disagree, and count as two games. Correct one",
    lines,
    lines.length,
  );
  report.leaveOut(
    "mirrored",
    "row(s) repeating a game from the other side. To count them too, pass --mirrored twice",
    [],
    firstRows.size,
  );
  const examples = Array.from(aliases, ([alias, name]) => `${shown(alias)} and ${shown(name)}`);
  const remedy = "To merge them, list both in a table with a column team, and pass --nodes <table> --group-by team";
  report.unread(
    "two-names",
    `side(s) that the rows show under two names, counted as two entrants. ${remedy}`,
    examples,
    aliases.size,
  );
  return firstRows;
}

/** Adds the pairs to `firstRows`, and returns the views that are left. */
function pairUp(
  views: readonly RowView[],
  whenOf: (view: RowView) => string,
  firstRows: Map<number, number>,
): RowView[] {
  const waiting = new Map<string, RowView[]>();
  for (const view of views) {
    const { own, other, result, turned } = view;
    const when = whenOf(view);
    const mirror = waiting.get(`${when}\0${other}\0${own}\0${turned}`)?.pop();
    if (mirror) firstRows.set(view.row, mirror.row);
    else listIn(waiting, `${when}\0${own}\0${other}\0${result}`).push(view);
  }
  return [...waiting.values()].flat();
}

/** Rows without a mirror whose opponent has such a row against them on the same occasion. */
function conflictsAmong(single: readonly RowView[], whenOf: (view: RowView) => string): RowView[] {
  const sides = single.map((view) => ({ ...view, result: "", turned: "" }));
  const paired = new Map<number, number>();
  pairUp(sides, whenOf, paired);
  return single.filter(({ row }) => paired.has(row));
}

function listIn<Item>(lists: Map<string, Item[]>, key: string): Item[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key) as Item[];
}

/** An opponent's name is another name of the side that has the missing mirror of nearly each of its rows. */
function aliasesAmong(
  single: readonly RowView[],
  all: readonly RowView[],
  whenOf: (view: RowView) => string,
  isDated: boolean,
): Map<string, string> {
  const owners = new Set(all.map(({ own }) => own));
  const opponents = new Set(all.map(({ other }) => other));
  // Where most games have both rows, a name that is misspelt only once shows too.
  const isWhole = isDated && 2 * single.length <= all.length;
  const [byResult, byOpponent] = [0, 1].map(() => new Map<string, RowView[]>());
  for (const view of single) {
    if (isWhole || !opponents.has(view.own)) listIn(byResult, `${whenOf(view)}\0${view.result}`).push(view);
    if (isWhole || !owners.has(view.other)) listIn(byOpponent, view.other).push(view);
  }
  const aliases = new Map<string, string>();
  for (const [name, views] of byOpponent) {
    const votes = new Map<string, { count: number; isAnswered: boolean }>();
    for (const view of views) {
      const mirrors = (byResult.get(`${whenOf(view)}\0${view.turned}`) ?? []).slice(0, MOST_SUSPECTS * FEWEST_ROWS);
      const answers = mirrors.filter(({ other }) => other === view.own);
      const suspects = answers.length > 0 ? answers : mirrors.filter(({ other }) => !owners.has(other));
      for (const own of new Set(suspects.map(({ own }) => own))) {
        const { count = 0, isAnswered = false } = votes.get(own) ?? {};
        if (own !== view.own && own !== name)
          votes.set(own, { count: count + 1, isAnswered: isAnswered || answers.length > 0 });
      }
    }
    const [first, second] = [...votes].sort((a, b) => b[1].count - a[1].count);
    if (!first || first[1].count === second?.[1].count || first[1].count < MOSTLY * views.length) continue;
    if ((first[1].isAnswered || first[1].count >= FEWEST_ROWS) && aliases.get(first[0]) !== name)
      aliases.set(name, first[0]);
  }
  return aliases;
}
