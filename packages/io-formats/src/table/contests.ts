// Games and ballots can be read as arcs, but their owner most likely wants a ranking.
import type { Report } from "../input/report.js";
import { isScoreName, plainName } from "./column-names.js";
import { mostly, valuesOf } from "./column-profile.js";
import { columnName } from "./ends.js";
import type { Ends } from "./readings.js";
import type { Sample } from "./sample.js";

const SIDE = /^(home|away|visitor|white|black|heim|gast)(team|player|name)?$|^(team|player|model)([12ab])$|^opponent$/;
const OUTCOME = /^(winner|won|result|outcome|ftr|ergebnis|preferred|choice)$/;
const VERDICT = /^(left|right|home|away|tie|draw|win|loss|[hadwl]|model_[ab]|[\d½/]+ ?[-:–] ?[\d½/]+)$/i;
const PLACE =
  /^((rank|choice|pref|preference|place)\d+|(\d+(st|nd|rd|th)|first|second|third)(choice|preference|place)?)$/;

/** Gives the notice, and returns whether the table lists games. */
export function noteGames(names: string[], body: string[][], { source, target }: Ends, report: Report): boolean {
  const plain = names.map(plainName);
  if (/^winner/.test(plain[source]) && /^loser/.test(plain[target])) {
    report.assume(
      "games",
      "this looks like a table of games. For a ranking with its upsets, and for draws, use feedarc rank.",
    );
    return names.filter(isScoreName).length > 1;
  }
  const namesWinner = (column: number) =>
    mostly(valuesOf(body, column), (text) => VERDICT.test(text)) ||
    (body.length > 0 &&
      body.filter((row) => row[column] === row[source] || row[column] === row[target]).length > body.length / 2);
  const hasOutcome = plain.some(
    (name, i) => i !== source && i !== target && (OUTCOME.test(name) || name === "score") && namesWinner(i),
  );
  const hasSides = SIDE.test(plain[source]) || SIDE.test(plain[target]);
  const scores = names.filter(isScoreName).length;
  const isArcs = /^(source|from)/.test(plain[source]);
  if (!(hasOutcome || (scores > 1 && !isArcs) || (hasSides && names.length > 2))) return false;
  const arc = `an arc from ${columnName(names, source)} to ${columnName(names, target)}`;
  report.assume("games", `this looks like a table of games, and ${arc} does not say who won. Use feedarc rank.`);
  return true;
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
