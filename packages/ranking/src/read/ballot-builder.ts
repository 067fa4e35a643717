// Every layout of ballots comes down to marks: a ballot, an entrant, and its place there.
import { ContestBuilder } from "../contests.js";
import type { Results, Session } from "./session.js";

/** The place of those who took part and got none, as with DNF. */
export const LAST = Infinity;
/** Up to this many marks, insertion is quicker than a sort with a function. */
const FEW_MARKS = 64;
/** As a share of all marks. */
const MANY_REPEATS = 0.05;

export class BallotBuilder {
  private readonly builder: ContestBuilder;
  private readonly entrants: number[] = [];
  private readonly places: number[] = [];
  private size = 0;
  /** By entrant, the last ballot that had it. */
  private readonly lastBallot: number[] = [];
  private ballot = 0;
  private blanks = 0;
  private markedTwice = 0;
  private readonly examples: string[] = [];

  constructor(private readonly session: Session) {
    this.builder = new ContestBuilder("ballots", session.rename);
  }

  entrant(key: string, name?: string): number {
    const entrant = this.builder.entrant(key, name);
    if (entrant === this.lastBallot.length) this.lastBallot.push(0);
    return entrant;
  }

  /** A lower place is better, unless the option `reverse` is given. */
  mark(entrant: number, place: number): void {
    this.entrants[this.size] = entrant;
    this.places[this.size++] = this.session.options.reverse && place !== LAST ? -place : place;
  }

  /** Ends the ballot that the marks since the last one make up. An entrant with several marks keeps the highest. */
  close(weight = 1, repeats = 1): void {
    const { builder, entrants, places, lastBallot, size } = this;
    if (size === 0) {
      this.blanks += repeats;
      return;
    }
    this.sort();
    this.ballot++;
    let tier = -1;
    let place = Number.NaN;
    for (let mark = 0; mark < size; mark++) {
      const entrant = entrants[mark];
      if (lastBallot[entrant] === this.ballot) {
        this.markedTwice += repeats;
        if (this.examples.length < 100) this.examples.push(builder.nameOf(entrant));
        continue;
      }
      lastBallot[entrant] = this.ballot;
      if (places[mark] !== place) tier++;
      place = places[mark];
      builder.addSlot(entrant, tier);
    }
    builder.close(weight, repeats);
    this.size = 0;
  }

  /**
   * Unless it `isVote`, one entrant alone is no sign that the others were passed over. Where ballots `mayRunTogether`
   * under too short a key, many repeated names are a sign of that.
   */
  finish(description: string, { isVote = true, isWeighted = false, mayRunTogether = false } = {}): Results {
    const { report, account, options, rename } = this.session;
    const twice = "mark(s) for a name that the ballot has already, where the highest mark counts";
    const contests = this.builder.build();
    const examples = [...new Set(this.examples)];
    if (mayRunTogether && !rename && this.markedTwice > MANY_REPEATS * contests.entrants.length) {
      report.unread(
        "marked-twice",
        `${twice}. If they are of other ballots, add a column to --ballot-by`,
        examples,
        this.markedTwice,
      );
    } else report.leaveOut("marked-twice", twice, examples, this.markedTwice);
    account.leaveOut("blank-ballots", "blank ballot(s)", [], this.blanks);
    const { starts, repeats, ids } = contests;
    let partial = 0;
    let hasSingle = false;
    for (let ballot = 0; ballot < contests.count; ballot++) {
      const size = starts[ballot + 1] - starts[ballot];
      if (size < ids.length) partial += repeats[ballot];
      hasSingle ||= size === 1 && repeats[ballot] > 0;
    }
    const unlistedLast = (options.unlisted ?? (hasSingle && isVote ? "last" : "ignore")) === "last";
    if (partial > 0 && options.unlisted === undefined) {
      const text = unlistedLast
        ? "the unlisted come last on a ballot, since some ballots name only one. --unlisted ignore takes no result from them."
        : "the unlisted get no result from a ballot. --unlisted last puts them below all whom it lists.";
      account.assume("unlisted", text);
    }
    return { contests: { ...contests, unlistedLast }, description, skipped: this.blanks, partial, isWeighted };
  }

  private sort(): void {
    const { entrants, places, size } = this;
    if (size > FEW_MARKS) {
      const marks = entrants.slice(0, size).map((entrant, mark) => ({ entrant, place: places[mark] }));
      marks.sort((a, b) => (a.place < b.place ? -1 : Number(a.place > b.place)));
      for (const [mark, { entrant, place }] of marks.entries()) [entrants[mark], places[mark]] = [entrant, place];
      return;
    }
    for (let mark = 1; mark < size; mark++) {
      const entrant = entrants[mark];
      const place = places[mark];
      let to = mark;
      for (; to > 0 && places[to - 1] > place; to--) {
        entrants[to] = entrants[to - 1];
        places[to] = places[to - 1];
      }
      entrants[to] = entrant;
      places[to] = place;
    }
  }
}
