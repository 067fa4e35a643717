// Why one seed gives one answer, however many threads there are and however fast each runs. This file is all of it.
//
// Under a budget of work, a lane knows only what was known when it began and what it has found itself. Lanes that run
// side by side are merged at their end, in their given order, and the earlier one wins a tie. A lane gives up on a part
// only when it can no longer win: when its own answer, or an earlier lane's, meets a bound that anyone has found.
// Under a time limit nothing is repeatable anyway, so all lanes share what they find at once.
import type { Scoreboard } from "./scoreboard.js";
import { type Costed, type Finding, improved, meets, type Part, type Standing } from "./standing.js";

export interface Knowledge<Answer> {
  standingOf(part: Part<Answer>): Standing<Answer>;
  learn(part: Part<Answer>, finding: Finding<Answer>): void;
  /** Whether more work on the part is useless. */
  isSettled(part: Part<Answer>): boolean;
  /** For `count` lanes side by side. `join` takes in what they found. */
  split(count: number): { branches: Knowledge<Answer>[]; join(): void };
}

class SharedKnowledge<Answer extends Costed> implements Knowledge<Answer> {
  constructor(private readonly scoreboard: Scoreboard<Answer>) {}

  standingOf(part: Part<Answer>): Standing<Answer> {
    return this.scoreboard.standingOf(part);
  }

  learn(part: Part<Answer>, finding: Finding<Answer>): void {
    this.scoreboard.record(part, finding);
  }

  isSettled(part: Part<Answer>): boolean {
    const { best, bound } = this.standingOf(part);
    return meets(part, best, bound);
  }

  split(count: number): ReturnType<Knowledge<Answer>["split"]> {
    return { branches: new Array(count).fill(this), join() {} };
  }
}

class PrivateKnowledge<Answer extends Costed> implements Knowledge<Answer> {
  private readonly own = new Map<Part<Answer>, Standing<Answer>>();

  constructor(
    private readonly scoreboard: Scoreboard<Answer>,
    private readonly parent?: PrivateKnowledge<Answer>,
    /** The lanes that win a tie against this one. */
    private readonly earlier: readonly PrivateKnowledge<Answer>[] = [],
  ) {}

  standingOf(part: Part<Answer>): Standing<Answer> {
    return this.own.get(part) ?? this.parent?.standingOf(part) ?? part.first;
  }

  learn(part: Part<Answer>, finding: Finding<Answer>): void {
    this.own.set(part, improved(this.standingOf(part), finding));
    this.scoreboard.record(part, finding);
  }

  isSettled(part: Part<Answer>): boolean {
    const { bound } = this.scoreboard.standingOf(part);
    return [this, ...this.earlier].some((lane) => meets(part, lane.standingOf(part).best, bound));
  }

  split(count: number): ReturnType<Knowledge<Answer>["split"]> {
    const branches: PrivateKnowledge<Answer>[] = [];
    while (branches.length < count) {
      branches.push(new PrivateKnowledge(this.scoreboard, this, [...this.earlier, ...branches]));
    }
    const join = (): void => {
      for (const [part, { best, bound, boundKind, evidence }] of branches.flatMap(({ own }) => [...own])) {
        const finding = { best, bound: { value: bound, kind: boundKind }, evidence };
        this.own.set(part, improved(this.standingOf(part), finding));
      }
    };
    return { branches, join };
  }
}

export const firstKnowledge = <Answer extends Costed>(
  scoreboard: Scoreboard<Answer>,
  repeatable: boolean,
): Knowledge<Answer> => (repeatable ? new PrivateKnowledge(scoreboard) : new SharedKnowledge(scoreboard));
