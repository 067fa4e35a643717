import { counted, shown } from "@feedarc/graph-core/internal";
import { ContestBuilder, type GameDetails } from "../contests.js";
import { columnOf, isMissing, nameOf, type Reading, type Sheet } from "./cells.js";
import { dateColumnOf, matchingRows } from "./conditions.js";
import type { GameLayout } from "./game-layout.js";
import { scoresIn, talliesIn, verdictIn } from "./outcomes.js";
import type { Pair } from "./twins.js";
import { gameWeights } from "./weights.js";

/** Stands for a side in a fixture that has none yet, or none at all. */
const isNobody = (name: string): boolean => name.length <= 3 && /^(bye|tbd|tba|\?)$/i.test(name);

export function readGames(sheet: Sheet, layout: GameLayout): Reading {
  const { table, chosen, options } = sheet;
  const { names, ids = names } = layout;
  const builder = new ContestBuilder("games");
  const scoreOf = scoresIn(sheet, layout);
  const outcomesOf = layout.wins ? talliesIn(sheet, layout, layout.wins) : verdictIn(sheet, layout, scoreOf);
  const { weightOf, repeatsOf, words } = gameWeights(sheet, layout, scoreOf);
  const isStanding = options.keepWhere?.length
    ? matchingRows(table, options.keepWhere, "any", sheet.notice)
    : undefined;
  // FiveThirtyEight's NBA file lists each game again from the other side.
  const copy = table.header?.indexOf("_iscopy") ?? -1;
  const rowOfGame: number[] = [];
  const standing: number[] = [];
  let skipped = 0;
  let selfPlay = 0;
  for (const [row, cells] of table.rows.entries()) {
    if (!chosen[row] || (copy >= 0 && cells[copy] === "1")) continue;
    const first = cells[ids[0]] ?? "";
    const second = cells[ids[1]] ?? "";
    const isOpen = (first === second && isMissing(first)) || isNobody(first) || isNobody(second);
    const outcomes = isOpen ? [] : outcomesOf(row);
    if (outcomes.length === 0) skipped++;
    else if (first === "" || second === "") {
      const column = shown(nameOf(table, ids[first === "" ? 0 : 1]));
      throw table.error(
        `${column} is empty, so this game lacks a side. Fill it in or remove the row.`,
        table.lines[row],
      );
    } else if (first === second) {
      if (!options.ignoreSelfLoops) throw table.error(playsItself(cells[names[0]]), table.lines[row]);
      selfPlay++;
    } else {
      const one = builder.entrant(first, layout.ids && cells[names[0]]);
      const other = builder.entrant(second, layout.ids && cells[names[1]]);
      for (const [verdict, times] of outcomes) {
        const drawn = verdict === "draw";
        const firstWon = (verdict === "first") !== Boolean(options.reverse);
        if (isStanding?.[row] && !drawn) standing.push(rowOfGame.length);
        rowOfGame.push(row);
        const weight = drawn ? 1 : weightOf(row);
        builder.addGame(firstWon ? one : other, firstWon ? other : one, drawn, weight, times * repeatsOf(row));
      }
    }
  }
  if (selfPlay > 0) sheet.notice(`left out ${counted(selfPlay, "game")} of a side against itself.`);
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
  return { contests: builder.build(detailsOf), description: describe(sheet, layout) + words, skipped, standing };
}

export const playsItself = (name: string): string =>
  `${shown(name)} plays itself. Correct it, or pass --ignore-self-loops to leave such games out.`;

function noteWalkovers({ table, chosen, notice }: Sheet): void {
  for (const name of table.header?.filter((name) => /^(score|comment)$/i.test(name)) ?? []) {
    const column = columnOf(table, name);
    const found = table.rows.filter((cells, row) => chosen[row] && /^(w\/o|walkover)$/i.test(cells[column]));
    if (found.length === 0) continue;
    const remedy = `To leave them out, pass --where '${name}!=${found[0][column]}'.`;
    notice(`counted ${counted(found.length, "walkover")} among the wins. ${remedy}`);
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
