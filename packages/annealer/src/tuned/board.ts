// The shared memory through which threads play the same rounds, each on its own copy of the state.
//
// The leader, member 0, writes a round's plan and invites the followers. Each member posts its proposals, reads
// everyone's, posts its sorted stretches, and reads everyone's. A mailbox is rewritten only after all members have
// posted in the next phase, which shows that they have read it.
import type { Digraph } from "@feedarc/graph-core";
import { type Kernel, messageWords } from "./kernel.js";
import { type RoundPlan, sortStretch, stretchCountOf } from "./round.js";

/** Shared memory from `createTeam`. It can be posted to a worker. */
export interface Team {
  readonly size: number;
  readonly memory: SharedArrayBuffer;
}

type Size = Pick<Digraph, "nodeCount" | "arcCount">;

/** Words in a cache line. Each word that threads wait on has a line of its own. */
const LINE = 16;
const JOINED = 0;
const [MEMBERS, RELOAD, ROUND, FLOOR, PER_STRENGTH, SEED, CUTS] = [16, 17, 18, 19, 20, 21, 22];
const FIRST_MEMBER = 32;
/** Within a member's lines. */
const [INVITED, FIRST_NODE, END_NODE, POSTED, MICROSECONDS] = [0, 1, 2, LINE, LINE + 1];
const DISMISSED = -1;
const SPINS = 20_000;
const PATIENCE_MILLISECONDS = 120_000;

function layoutOf(graph: Size, size: number): Record<"snapshot" | "moves" | "stretches" | "end", number> {
  const snapshot = FIRST_MEMBER + 2 * LINE * size;
  const moves = snapshot + 2 * graph.nodeCount;
  const stretches = moves + size * (3 * graph.nodeCount + 1);
  return { snapshot, moves, stretches, end: stretches + stretchCountOf(graph) * (messageWords(graph) + 1) };
}

const wordOf = (member: number, field: number): number => FIRST_MEMBER + 2 * LINE * member + field;

/** Room for `size` threads to anneal a graph together, or undefined if the graph is too small to gain from that. */
export function createTeam(graph: Digraph, size: number): Team | undefined {
  const useful = Math.min(size, 2 * stretchCountOf(graph));
  if (useful < 2 || stretchCountOf(graph) === 1) return undefined;
  return { size: useful, memory: new SharedArrayBuffer(4 * layoutOf(graph, useful).end) };
}

/** Ends every `assist` of the team, now or when it starts. `anneal` does this as it returns. */
export function dismissTeam({ size, memory }: Team): void {
  const words = new Int32Array(memory);
  for (let member = 1; member < size; member++) {
    Atomics.store(words, wordOf(member, INVITED), DISMISSED);
    Atomics.notify(words, wordOf(member, INVITED));
  }
}

export class Board {
  /** Milliseconds that this member has spent waiting for the others. */
  waited = 0;
  private readonly words: Int32Array;
  private readonly floats: Float32Array;
  private readonly layout: ReturnType<typeof layoutOf>;

  constructor(
    private readonly team: Team,
    private readonly graph: Size,
    private readonly kernel: Kernel,
  ) {
    this.words = new Int32Array(team.memory);
    this.floats = new Float32Array(team.memory);
    this.layout = layoutOf(graph, team.size);
  }

  get memberCount(): number {
    return Math.min(this.team.size, 1 + Atomics.load(this.words, JOINED));
  }

  /** How long a member's last proposals took. */
  microsecondsOf(member: number): number {
    return this.words[wordOf(member, MICROSECONDS)];
  }

  /** Plays a round as the leader. Member m proposes for the nodes from `shares[m]` to before `shares[m + 1]`. */
  lead(plan: RoundPlan, shares: readonly number[], reload: boolean): void {
    const { words, kernel, layout } = this;
    const members = shares.length - 1;
    if (reload) {
      words.set(kernel.order, layout.snapshot);
      words.set(kernel.lastMoves, layout.snapshot + this.graph.nodeCount);
    }
    words[MEMBERS] = members;
    words[RELOAD] = +reload;
    words[ROUND] = plan.round;
    words[SEED] = plan.seed;
    this.floats[FLOOR] = plan.heat.floor;
    this.floats[PER_STRENGTH] = plan.heat.perStrength;
    words.set(plan.cuts, CUTS);
    for (let member = members - 1; member >= 0; member--) {
      words[wordOf(member, FIRST_NODE)] = shares[member];
      words[wordOf(member, END_NODE)] = shares[member + 1];
      if (member > 0) this.announce(wordOf(member, INVITED), plan.round + 1);
    }
    this.play(0, members, plan);
  }

  /** Joins the team, and plays each round to which it is invited. Blocks until the team is dismissed. */
  follow(): void {
    const { words, kernel, layout } = this;
    const { nodeCount } = this.graph;
    const member = 1 + Atomics.add(words, JOINED, 1);
    for (let invited = 0; member < this.team.size; ) {
      invited = this.waitUntil(wordOf(member, INVITED), invited + 1, Number.POSITIVE_INFINITY);
      if (invited === DISMISSED) return;
      if (words[RELOAD]) {
        kernel.order.set(words.subarray(layout.snapshot, layout.snapshot + nodeCount));
        kernel.lastMoves.set(words.subarray(layout.snapshot + nodeCount, layout.moves));
        kernel.place();
        kernel.recount();
      }
      const cuts = words.slice(CUTS, CUTS + stretchCountOf(this.graph) + 1);
      this.play(member, words[MEMBERS], {
        round: words[ROUND],
        heat: { floor: this.floats[FLOOR], perStrength: this.floats[PER_STRENGTH] },
        seed: words[SEED],
        cuts,
      });
    }
  }

  private play(me: number, members: number, plan: RoundPlan): void {
    const { words, kernel, layout } = this;
    const { round, heat, seed, cuts } = plan;
    const movesOf = (member: number): number => layout.moves + member * (3 * this.graph.nodeCount + 1);
    const boxOf = (stretch: number): number => layout.stretches + stretch * (messageWords(this.graph) + 1);

    const started = performance.now();
    this.post(
      movesOf(me),
      kernel.propose(words[wordOf(me, FIRST_NODE)], words[wordOf(me, END_NODE)], heat, round, seed),
    );
    words[wordOf(me, MICROSECONDS)] = 1000 * (performance.now() - started);
    this.announce(wordOf(me, POSTED), 2 * round + 1);
    for (let member = 0; member < members; member++)
      kernel.commit(this.collect(member, 2 * round + 1, movesOf(member)), round);

    for (let stretch = me; stretch < cuts.length - 1; stretch += members)
      this.post(boxOf(stretch), sortStretch(kernel, plan, stretch));
    this.announce(wordOf(me, POSTED), 2 * round + 2);
    for (let stretch = 0, rank = 0; stretch < cuts.length - 1; stretch++) {
      rank = kernel.adopt(this.collect(stretch % members, 2 * round + 2, boxOf(stretch)), rank);
    }
    kernel.place();
    for (let member = cuts.length - 1; member < members; member++)
      this.waitUntil(wordOf(member, POSTED), 2 * round + 2);
  }

  private post(mailbox: number, message: Int32Array): void {
    this.words[mailbox] = message.length;
    this.words.set(message, mailbox + 1);
  }

  private collect(member: number, phase: number, mailbox: number): Int32Array {
    this.waitUntil(wordOf(member, POSTED), phase);
    return this.words.subarray(mailbox + 1, mailbox + 1 + this.words[mailbox]);
  }

  private announce(word: number, value: number): void {
    Atomics.store(this.words, word, value);
    Atomics.notify(this.words, word);
  }

  /** A round is far shorter than a sleep, so this spins first. */
  private waitUntil(word: number, least: number, patience = PATIENCE_MILLISECONDS): number {
    const started = performance.now();
    for (let spins = 0; ; spins++) {
      const value = Atomics.load(this.words, word);
      if (value >= least || value === DISMISSED) {
        this.waited += performance.now() - started;
        return value;
      }
      if (spins >= SPINS && Atomics.wait(this.words, word, value, patience) === "timed-out") {
        throw new Error("An annealing thread has stopped answering.");
      }
    }
  }
}
