// Games and ballots can be read as arcs, but their owner most likely wants a ranking.
import { gameLayoutOf } from "../games/layout.js";
import type { Report } from "../input/report.js";
import { plainName } from "./column-names.js";
import { columnName } from "./ends.js";
import type { Ends } from "./readings.js";
import type { Sample } from "./sample.js";

const PLACE =
  /^((rank|choice|pref|preference|place)\d+|(\d+(st|nd|rd|th)|first|second|third)(choice|preference|place)?)$/;

/** Gives the notice if `rank` would read the table as games, and returns whether its numbers are their scores. */
export function noteGames(names: string[], body: string[][], { source, target }: Ends, report: Report): boolean {
  if (names.length < 2 || names.slice(0, 2).join() === "source,target") return false;
  const rows = body.map((row) => names.map((_, column) => row[column] ?? ""));
  const error = (message: string) => report.error(message, 0);
  const layout = gameLayoutOf({
    table: { header: names, rows, lines: [], semicolons: false, notices: [], error },
    options: {},
  });
  if (!layout) return false;
  const saysWinner = layout.winnerFirst && [layout.names, layout.ids].some((sides) => sides?.[0] === source);
  const arc = `an arc from ${columnName(names, source)} to ${columnName(names, target)}`;
  const text = saysWinner
    ? "this looks like a table of games. For a ranking with its upsets, and for draws, use feedarc rank."
    : `this looks like a table of games, and ${arc} does not say who won. Use feedarc rank.`;
  report.assume("games", text);
  return !saysWinner || layout.scores !== undefined;
}

/** Whether each row puts the same few candidates in an order, by their names or by their places. */
function holdsOrders(rows: string[][]): boolean {
  const orders = rows.slice(1).map((row) => row.filter(Boolean));
  const isOrder = (row: string[]) => row.length > 2 && new Set(row).size === row.length;
  const sameAsFirst = (from: number) => {
    const candidates = orders[0].slice(from).sort().join();
    const isSame = orders.every((row) => isOrder(row.slice(from)) && row.slice(from).sort().join() === candidates);
    // Two ends that swap places beside constant columns are no ballots.
    return (
      isSame &&
      orders[0].some((name) => new Set(rows.map((row) => row.indexOf(name)).filter((place) => place >= 0)).size > 2)
    );
  };
  return orders.length > 1 && (sameAsFirst(0) || sameAsFirst(1));
}

export function noteBallots({ rows }: Sample, report: Report): void {
  const namesPlaces = (rows[0] ?? []).filter((name) => PLACE.test(plainName(name))).length > 2;
  const hasChains = rows.some(
    (row) => /\S\s*>\s*[^>\s][^>]*[^-=]>\s*\S/.test(row.slice(0, 20).join(" ")) && !/[<]|[-=]>/.test(row.join()),
  );
  if (!(namesPlaces || hasChains || holdsOrders(rows))) return;
  report.unread("ballots", "table of what looks like ballots, which are not read as such here. Use feedarc rank");
}
