import type { Board } from "./board.js";
import type { Kernel } from "./kernel.js";
import { playAlone, type RoundPlan } from "./round.js";

/** The team's worth is judged over this long, and at least this many rounds. */
const TRIAL_MILLISECONDS = 150;
const TRIAL_ROUNDS = 8;
/** How quickly a boundary between two members' nodes moves toward the slower one. */
const BALANCING_RATE = 0.1;

/** Shares rounds with whichever followers have joined. It plays alone for a while if they only hold it up. */
export class Leader {
  /** The share of the nodes that the leader proposed for in the last round. */
  ownShare = 1;
  private sizes = [1];
  private trial = { started: 0, waited: 0, rounds: 0 };
  private aloneUntil = 0;
  private failedTrials = 0;

  constructor(
    private readonly board: Board,
    private readonly kernel: Kernel,
  ) {}

  play(plan: RoundPlan): void {
    const members = performance.now() < this.aloneUntil ? 1 : this.board.memberCount;
    const changed = members !== this.sizes.length;
    if (changed) {
      this.sizes = new Array(members).fill(1);
      this.startTrial();
    }
    this.ownShare = 1 / members;
    if (members === 1) playAlone(this.kernel, plan);
    else this.share(plan, changed);
  }

  private share(plan: RoundPlan, changed: boolean): void {
    const total = this.sizes.reduce((sum, size) => sum + size);
    const shares = [0];
    for (const size of this.sizes) shares.push(shares[shares.length - 1] + size);
    this.board.lead(
      plan,
      shares.map((share) => Math.round((share / total) * this.kernel.order.length)),
      changed,
    );
    this.balance();
    this.judge();
  }

  private balance(): void {
    const times = this.sizes.map((_, member) => 1 + this.board.microsecondsOf(member));
    const mean = times.reduce((sum, time) => sum + time) / times.length;
    const total = this.sizes.reduce((sum, size) => sum + size);
    const step = (time: number): number => 1 + BALANCING_RATE * Math.max(-0.5, 1 - time / mean);
    this.sizes = this.sizes.map((size, member) => Math.max(1e-3, (size / total) * step(times[member])));
  }

  private startTrial(): void {
    this.trial = { started: performance.now(), waited: this.board.waited, rounds: 0 };
  }

  /** On a busy machine a follower is often not running, and every round would wait for it. */
  private judge(): void {
    const now = performance.now();
    const elapsed = now - this.trial.started;
    if (++this.trial.rounds < TRIAL_ROUNDS || elapsed < TRIAL_MILLISECONDS) return;
    const heldUp = this.board.waited - this.trial.waited > elapsed * (1 - 0.9 / this.sizes.length);
    this.failedTrials = heldUp ? Math.min(5, this.failedTrials + 1) : 0;
    if (heldUp) this.aloneUntil = now + TRIAL_MILLISECONDS * (2 ** this.failedTrials - 2);
    this.startTrial();
  }
}
