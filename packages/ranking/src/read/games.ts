import { counted, shown } from "@feedarc/graph-core/internal-text";
import { columnOf, type GameLayout, isMissing, nameOf, type Pair } from "@feedarc/io-formats/internal-games";
import { ContestBuilder, type GameDetails } from "../contests.js";
import { dateColumnOf, matchingRows } from "./conditions.js";
import { mirroredRows, type RowView } from "./mirrors.js";
import { outcomeCountsIn, scoresIn, talliesIn } from "./outcomes.js";
import type { Results, Sheet } from "./session.js";
import { gameWeights } from "./weights.js";

/** Stands for a side in a fixture that has none yet, or none at all. */
const isNobody = (name: string): boolean => name.length <= 3 && /^(bye|tbd|tba|\?)$/i.test(name);

export function readGames(sheet: Sheet, layout: GameLayout): Results {
  const { table, chosen, options, report, account, rename, used } = sheet;
  const { names, ids = names } = layout;
  for (const column of [names, ids, layout.result, layout.draw, dateColumnOf(table)].flat()) used.add(column ?? -1);
  const builder = new ContestBuilder("games", rename);
  const scoreOf = scoresIn(sheet, layout);
  const outcomesOf = layout.wins ? talliesIn(sheet, layout, layout.wins) : outcomeCountsIn(sheet, layout, scoreOf);
  const { weightOf, repeatsOf, words, isWeighted } = gameWeights(sheet, layout, scoreOf);
  const isKept = options.keepWhere?.length ? matchingRows(sheet, options.keepWhere, "any") : undefined;
  const lineOf = (row: number): string[] => [`${report.unit} ${table.lines[row]}`];
  // FiveThirtyEight's NBA file marks the rows that list a game again from the other side.
  const copy = options.mirrored === "twice" ? -1 : (table.header?.indexOf("_iscopy") ?? -1);
  used.add(copy);

  const played: number[] = [];
  const outcomes: ReturnType<typeof outcomesOf>[] = [];
  let skipped = 0;
  for (const [row, cells] of table.rows.entries()) {
    if (!chosen[row]) continue;
    if (copy >= 0 && cells[copy] === "1") {
      account.leaveOut("mirrored", "row(s) that _iscopy marks as copies");
      continue;
    }
    const first = cells[ids[0]] ?? "";
    const second = cells[ids[1]] ?? "";
    const isOpen = (first === second && isMissing(first)) || isNobody(first) || isNobody(second);
    const counts = isOpen ? [] : outcomesOf(row);
    if (counts.length === 0) {
      skipped++;
      account.leaveOut("unplayed", "unplayed game(s)", lineOf(row));
    } else if (first === "" || second === "") {
      const column = shown(nameOf(table, ids[first === "" ? 0 : 1]));
      throw table.error(
        `${column} is empty, so this game lacks a side. Fill it in or remove the row.`,
        table.lines[row],
      );
    } else if (first === second) {
      if (!options.ignoreSelfLoops) throw table.error(playsItself(cells[names[0]]), table.lines[row]);
      report.leaveOut("self-loops", "game(s) of a side against itself", lineOf(row));
    } else {
      played.push(row);
      outcomes.push(counts);
    }
  }

  const viewOf = (row: number, game: number): RowView => {
    const [own, other] = ids.map((column) => rename?.(table.rows[row][column])?.key ?? table.rows[row][column]);
    const [won, lost, drawn] = ["first", "second", "draw"].map(
      (side) => outcomes[game].find(([outcome]) => outcome === side)?.[1] ?? 0,
    );
    const rest = `${drawn} ${scoreOf(row)?.toSorted()}`;
    return { row, own, other, result: `${won} ${lost} ${rest}`, turned: `${lost} ${won} ${rest}` };
  };
  const mirrored = copy >= 0 ? new Map<number, number>() : mirroredRows(sheet, layout, () => played.map(viewOf));
  if (isKept) for (const [again, first] of mirrored) isKept[first] |= isKept[again];

  const rowOfGame: number[] = [];
  const kept: number[] = [];
  for (const [game, row] of played.entries()) {
    const cells = table.rows[row];
    // Both rows of a game name their sides, so that each spelling can be found and merged.
    const one = builder.entrant(cells[ids[0]], layout.ids && cells[names[0]]);
    const other = builder.entrant(cells[ids[1]], layout.ids && cells[names[1]]);
    if (mirrored.has(row)) continue;
    if (one === other) account.leaveOut("inside-group", "game(s) inside a group of --group-by", lineOf(row));
    for (const [outcome, times] of one === other ? [] : outcomes[game]) {
      const drawn = outcome === "draw";
      const firstWon = (outcome === "first") !== Boolean(options.reverse);
      if (isKept?.[row] && !drawn) kept.push(rowOfGame.length);
      rowOfGame.push(row);
      builder.addGame(
        firstWon ? one : other,
        firstWon ? other : one,
        drawn,
        drawn ? 1 : weightOf(row),
        times * repeatsOf(row),
      );
    }
  }
  noteWalkovers(sheet);

  const date = dateColumnOf(table);
  const detailsOf = (game: number): GameDetails => {
    const index = rowOfGame[game];
    const score = scoreOf(index)?.toSorted((a, b) => (options.reverse ? a - b : b - a));
    return {
      index,
      ...(table.lines[index] > 0 && { line: table.lines[index] }),
      ...(table.rows[index][date] && { date: table.rows[index][date] }),
      ...(score && { score: score.join("-") }),
    };
  };
  return {
    contests: builder.build(detailsOf),
    description: describe(sheet, layout) + words,
    skipped,
    kept,
    isWeighted,
  };
}

export const playsItself = (name: string): string =>
  `${shown(name)} plays itself. Correct it, or pass --ignore-self-loops to leave such games out.`;

function noteWalkovers({ table, chosen, report }: Sheet): void {
  for (const name of table.header?.filter((name) => /^(score|comment)$/i.test(name)) ?? []) {
    const column = columnOf(table, name);
    const found = table.rows.filter((cells, row) => chosen[row] && /^(w\/o|walkover)$/i.test(cells[column]));
    if (found.length === 0) continue;
    const remedy = `To leave them out, pass --where '${name}!=${found[0][column]}'.`;
    report.assume("walkovers", `counted ${counted(found.length, "walkover")} among the wins. ${remedy}`);
  }
}

function describe({ table }: Sheet, { names, ids, winnerFirst, scores, result, wins, draw }: GameLayout): string {
  const name = (column: number): string => nameOf(table, column);
  const both = (columns: Pair): string => columns.map(name).join(" and ");
  const parts = [
    names.map(name).join(winnerFirst ? " beat " : " against "),
    ids && `ids in ${both(ids)}`,
    scores && `scores in ${both(scores)}`,
    result !== undefined && `result in ${name(result)}`,
    wins && `wins in ${both(wins)}`,
    draw !== undefined && `draws in ${name(draw)}`,
  ];
  return parts.filter(Boolean).join(", ");
}
