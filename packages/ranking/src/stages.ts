// The stages of a ranking share one budget. Each still gives a valid answer when it is cut short, and is recorded.
import type { Budget, StopReason } from "@feedarc/runtime";

const CONSEQUENCES = {
  strengths: "the Bradley-Terry fit, so the strengths are rough",
  search: "the search, so an order with fewer upsets may exist",
  smoothing: "smoothing, so the order is only partly smoothed",
  nearest: "the choice among equally good orders, so another may be nearer to the strengths",
  ranges: "the ranges, so some may be wider",
  bootstrap: "the bootstrap, so its intervals rest on fewer samples",
  unlisted: "the trial of the other --unlisted, so it is not known whether first place would change",
};

export type RankStage = keyof typeof CONSEQUENCES;

const CAUSES: Record<StopReason, string> = {
  signal: "the interruption",
  "time-limit": "the time limit",
  effort: "the limit on work",
};

export class Stages {
  private readonly reasons = new Map<RankStage, StopReason>();

  /** Call it when the stage ends, with the budget that it had. */
  end(stage: RankStage, { stoppedBy }: Pick<Budget, "stoppedBy">): void {
    if (stoppedBy) this.reasons.set(stage, stoppedBy);
  }

  get cutShort(): string[] {
    return Array.from(this.reasons, ([stage, reason]) => `${CAUSES[reason]} ended ${CONSEQUENCES[stage]}.`);
  }

  get stoppedBy(): StopReason | undefined {
    return [...this.reasons.values()].at(-1);
  }
}
