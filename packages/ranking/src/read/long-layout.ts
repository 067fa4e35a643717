// Finds the columns of a table that has a row for each ballot and entrant. A role goes to a column by the options, or
// else by its name, if the rows bear that out and no other column would do as well.

import { shownList } from "@feedarc/graph-core/internal-text";
import { plainName, type Table } from "@feedarc/io-formats/internal";
import { columnOf, columnsOf, describeColumns, nameOf, sampleOf } from "@feedarc/io-formats/internal-games";
import type { MarkLayout } from "./marks.js";
import { holdsMarks, isNoFinish } from "./places.js";
import { rankingFit } from "./rank-columns.js";
import { flagWith, type Sheet } from "./session.js";
import { STRAY, Trial } from "./trial.js";

type Names = readonly RegExp[];
const named = (words: string, ending = ""): Names => words.split(" ").map((word) => RegExp(`^(${word})(${ending})?$`));

const VOTERS = named(
  "voter ballot judge|juror|jury respondent rater|reviewer|assessor|panelist|annotator|evaluator|critic fromcountry",
  "id|no|number|name",
);
const EVENTS = named(
  "race event contest|competition|tournament|regatta|grandprix|gp game|match heat|stage round track task|dataset|benchmark|problem|instance metric|question season year|edition week",
  "id|no|number|name|key",
);
const STRONG_ENTRANTS = named(
  "candidate alternative option item entrant competitor contestant|participant driver|rider runner|athlete|skater|swimmer|skier horse|boat player model|method|algorithm|classifier|estimator|approach|solver|system tocountry",
  "name|id|code|ref",
);
const ENTRANTS = [...STRONG_ENTRANTS, ...named("name choice song|film|title team|club country|nation", "name|id")];
const RANKS = named(
  "(finish|finishing|final)?(position|pos|place|placing) rank|ranking|finalrank preference finish positiontext positionorder",
);
const SCORES = named("(total|final)?scores? (total)?(points|pts) marks? rating|grade votes accuracy|acc|f1");

export const LONG_OPTIONS = ["ballotBy", "rankColumn", "scoreColumn"] as const;

/** Whether a word heads a column of ballots or of entrants. */
export const isRoleName = (name: string): boolean =>
  [...VOTERS, ...EVENTS, ...ENTRANTS].some((role) => role.test(plainName(name)));

const columnsMatching = ({ header = [] }: Table, names: Names): number[] => {
  const plain = header.map(plainName);
  return names.flatMap((name) => [...plain.keys()].filter((column) => name.test(plain[column])));
};

/** The flags that give this layout. */
export function longFlags(table: Table, { by, entrant = 0, columns, holds }: MarkLayout): string {
  const name = (column: number): string =>
    /^[^,]+$/.test(table.header?.[column] ?? "") ? nameOf(table, column) : `${column + 1}`;
  return [
    flagWith("--ballot-by", (by as number[]).map(name).join()),
    flagWith("--entrant-column", name(entrant)),
    flagWith(holds === "ranks" ? "--rank-column" : "--score-column", name(columns[0])),
  ].join(" ");
}

export function longLayoutOf({ table, options, report, account }: Sheet): MarkLayout | undefined {
  const { ballotBy, entrantColumn, rankColumn, scoreColumn } = options;
  if (rankColumn !== undefined && scoreColumn !== undefined)
    throw table.error("pass --rank-column or --score-column, and not both.");
  const given = (name: string | undefined): number[] | undefined =>
    name === undefined ? undefined : [columnOf(table, name)];
  const givenKey = ballotBy === undefined ? undefined : columnsOf(table, ballotBy);
  const taken = [givenKey, given(entrantColumn), given(rankColumn), given(scoreColumn)].flat();
  const free = (names: Names): number[] => columnsMatching(table, names).filter((column) => !taken.includes(column));
  const marks = (names: Names): number[] => free(names).filter((column) => holdsMarks(sampleOf(table), column));
  const keys = givenKey ?? free([...VOTERS, ...EVENTS]);
  const entrants = given(entrantColumn) ?? free(ENTRANTS);
  const isAsked = taken.some((column) => column !== undefined);
  if (!isAsked && (keys.length === 0 || entrants.length === 0)) return undefined;
  const trial = new Trial(table, keys[0]);
  const ranks = given(rankColumn) ?? (scoreColumn === undefined ? marks(RANKS) : []);
  const scores = given(scoreColumn) ?? marks(SCORES);
  const lacking = [
    keys.length === 0 && "--ballot-by",
    entrants.length === 0 && "--entrant-column",
    ranks.length + scores.length === 0 && "--rank-column or --score-column",
  ].filter(Boolean);
  if (lacking.length > 0 && !isAsked) return undefined;
  if (lacking.length > 0)
    throw table.error(`a row for each entrant also needs ${lacking.join(", and ")}. ${describeColumns(table)}`);

  const by = givenKey ?? keys.slice(0, 1);
  for (const column of givenKey ? [] : keys.slice(1)) {
    if (trial.count([...by, column]) > trial.count(by) && trial.leavesBallots([...by, column])) by.push(column);
  }
  const holds = ranks.length > 0 ? "ranks" : "scores";
  const values = valueChoices(trial, by, holds === "ranks" ? ranks : scores, holds === "ranks" ? scores : []);
  const [entrant, ...rivals] = entrantChoices(trial, by, entrants);
  const hasCodes = trial.rows.some((cells) => isNoFinish(cells[values[0]] ?? "", holds === "ranks"));
  const isEvent = by.every((column) => columnsMatching(table, EVENTS).includes(column));
  const layout: MarkLayout = { holds, columns: values.slice(0, 1), by, ...entrant, isVote: !isEvent && !hasCodes };
  const ask = (doubt: string, choices: Partial<MarkLayout>[]) =>
    table.error(`${doubt}. Pass ${choices.map((choice) => longFlags(table, { ...layout, ...choice })).join("; or ")}.`);
  const names = (columns: number[]): string => shownList(columns.map((column) => nameOf(table, column)));

  const missing = trial.missingKey(by, entrant.entrant, [...values, ...ranks, ...scores]);
  if (missing !== undefined) {
    const doubt = `entrants come several times for one ${by.map((column) => nameOf(table, column)).join(" and ")}`;
    if (!givenKey) throw ask(doubt, [{ by: [...by, missing] }]);
    report.unread("ballot-key", `column that tells ballots apart, where ${doubt}. Add it to --ballot-by`, [
      nameOf(table, missing),
    ]);
  }
  if (values.length > 1)
    throw ask(
      `${names(values)} could each be the order, and they differ`,
      values.map((value) => ({ columns: [value] })),
    );
  if (rivals.length > 0)
    throw ask(`${names([entrant, ...rivals].map((each) => each.entrant))} could each be who is ranked`, [
      entrant,
      ...rivals,
    ]);
  const others = (rankColumn ?? scoreColumn) ? [] : [...ranks, ...scores].filter((column) => column !== values[0]);
  if (others.length > 0) {
    const flag = flagWith(ranks.includes(others[0]) ? "--rank-column" : "--score-column", nameOf(table, others[0]));
    account.assume(
      "order-column",
      `the order comes from ${names(values)}, and not from ${names(others)}. To change that, pass ${flag}.`,
    );
  }
  return layout;
}

/** One column for each way to order the ballots. Where there are several, points may show which is the result. */
function valueChoices(trial: Trial, by: number[], columns: number[], points: number[]): number[] {
  const choices: number[] = [];
  for (const column of columns.toSorted((a, b) => trial.filled(b) - trial.filled(a))) {
    if (!choices.some((choice) => trial.agree(by, choice, column))) choices.push(column);
  }
  if (choices.length === 1) return choices;
  const supported = choices.filter((choice) => points.some((column) => trial.agree(by, choice, column, -1)));
  return supported.length === 1 ? supported : choices;
}

/** One choice for each way to name the entrants that repeats the fewest. A name is shown, and an id tells apart. */
function entrantChoices(trial: Trial, by: number[], columns: number[]): { entrant: number; id?: number }[] {
  const repeats = columns.map((column) => trial.repeats(by, column));
  const fitting = columns.filter((_, i) => repeats[i] <= Math.min(...repeats) + STRAY);
  const isId = (column: number): boolean => /id$/.test(plainName(nameOf(trial.table, column)));
  const stemOf = (column: number): string => plainName(nameOf(trial.table, column)).replace(/(?<=.)(id|name)$/, "");
  const strong = columnsMatching(trial.table, STRONG_ENTRANTS);
  const choices: { entrant: number; id?: number }[] = [];
  for (const column of fitting) {
    const isSame = (other: number): boolean =>
      stemOf(other) === stemOf(column) ||
      trial.count([other, column]) <=
        (1 + STRAY) * Math.min(trial.count([other]), trial.count([column])) + Number(isId(other) !== isId(column));
    const same = choices.find(({ entrant }) => isSame(entrant));
    if (!same && (choices.length === 0 || strong.includes(column))) choices.push({ entrant: column });
    else if (same && same.id === undefined && isId(same.entrant) !== isId(column)) {
      const [entrant, id] = isId(column) ? [same.entrant, column] : [column, same.entrant];
      if (trial.table.rows.every((cells) => cells[id] || !cells[entrant])) Object.assign(same, { entrant, id });
    }
  }
  return choices;
}

/** A long form that the cells alone would allow, to offer where the names say too little. */
export function possibleLongLayout(table: Table, value?: number): MarkLayout | undefined {
  const trial = new Trial(table);
  const numeric = trial.columns.filter((column) => holdsMarks(trial.rows, column));
  const ranks = columnsMatching(table, [...RANKS, /(time|error|loss|seconds|rmse|mae)s?$/]);
  const column =
    value ?? [...ranks, ...columnsMatching(table, SCORES)].find((named) => numeric.includes(named)) ?? numeric.at(-1);
  if (column === undefined) return undefined;
  const labels = trial.columns
    .filter((other) => other !== column && trial.count([other]) > 1 && trial.leavesBallots([other]))
    .slice(0, 12);
  const words = labels.filter((other) => !numeric.includes(other));
  const known = columnsMatching(table, [...ENTRANTS, /^(to|target)$/]).filter((other) => labels.includes(other));
  const knownKeys = columnsMatching(table, [...VOTERS, ...EVENTS]);
  for (const entrant of new Set([...known, ...words.toReversed().filter((other) => !knownKeys.includes(other))])) {
    const others = [...new Set([...knownKeys.filter((other) => labels.includes(other)), ...words, ...labels])].filter(
      (other) => other !== entrant,
    );
    const keys = [
      ...others.map((one) => [one]),
      ...others.flatMap((one, i) => others.slice(i + 1).map((other) => [one, other])),
    ];
    const by = keys.find((key) => trial.repeats(key, entrant) <= STRAY && trial.leavesBallots(key));
    if (!by) continue;
    const isRanked = trial.groups(by).every((rows) => rankingFit(rows.map((row) => trial.rows[row][column] ?? "")) > 0);
    return { holds: ranks.includes(column) || isRanked ? "ranks" : "scores", columns: [column], by, entrant };
  }
  return undefined;
}
