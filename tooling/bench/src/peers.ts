// Each peer gets the graph in the form that it reads fastest, without self-loops: igraph can leave cycles when it
// meets one, and `acyclic` ignores them. They are added to every peer's cost. All arcs weigh 1.
import { existsSync, writeFileSync } from "node:fs";
import { type Bench, scriptPath } from "./bench.js";
import { forwardRanks } from "./checker.js";
import type { Problem } from "./problem.js";
import { medianRun, type Timed, timeProcess } from "./process.js";
import type { Figures } from "./suite.js";

type Arcs = Pick<Problem, "nodeCount" | "sources" | "targets">;
type Peer = (bench: Bench, arcs: Arcs) => { seconds: number; cut: Set<number> };

/** A checked answer, or why there is none. */
export type PeerOutcome = { cost: number; seconds: number } | string;

/** Debian's igraph is installed for Debian's Python, which need not be first on the path. */
export const PYTHON = process.env.FEEDARC_PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

function arcFile(path: string, { sources, targets }: Arcs, between: string, head = "", tail = ""): string {
  writeFileSync(path, head + sources.map((source, arc) => `${source}${between}${targets[arc]}\n`).join("") + tail);
  return path;
}

export const dotFile = (bench: Bench, arcs: Arcs) =>
  arcFile(bench.scratch("peer.dot"), arcs, "->", "digraph{\n", "}\n");

/** A quick run is noisy, so it is repeated. */
function timePeer(bench: Bench, command: string, args: string[], exitCodes = [0]): Timed {
  const run = () => timeProcess(command, args, { timeout: bench.peerTimeout, exitCodes });
  const first = run();
  return first.seconds < 2 ? medianRun(bench.repeats(3), run) : first;
}

const printsIndices =
  (command: string, script: string): Peer =>
  (bench, arcs) => {
    const { seconds, stdout } = timePeer(bench, command, [
      scriptPath(script),
      arcFile(bench.scratch("peer.txt"), arcs, " "),
    ]);
    return { seconds, cut: new Set(stdout.match(/\d+/g)?.map(Number)) };
  };

/** `acyclic` prints the graph with some arcs reversed, and exits 1 if there was a cycle. */
const acyclic: Peer = (bench, arcs) => {
  const { seconds, stdout } = timePeer(bench, "acyclic", [dotFile(bench, arcs)], [0, 1]);
  const printed = [...stdout.matchAll(/(\d+) -> (\d+)/g)];
  if (printed.length !== arcs.sources.length) throw new Error("the answer lacks arcs");
  const ends = (group: number) => printed.map((match) => Number(match[group]));
  const ranks = forwardRanks({ nodeCount: arcs.nodeCount, sources: ends(1), targets: ends(2) });
  const reversed = [...arcs.sources.keys()].filter((arc) => ranks[arcs.sources[arc]] > ranks[arcs.targets[arc]]);
  return { seconds, cut: new Set(reversed) };
};

const PEERS = {
  igraph: printsIndices(PYTHON, "igraph_eades.py"),
  acyclic,
  dagre: printsIndices(process.execPath, "dagre-greedy.cjs"),
};

export type PeerOutcomes = Record<keyof typeof PEERS, PeerOutcome>;

export function runPeers(bench: Bench, { nodeCount, sources, targets }: Problem): PeerOutcomes {
  const isNoLoop = (_: number, arc: number) => sources[arc] !== targets[arc];
  const arcs = { nodeCount, sources: sources.filter(isNoLoop), targets: targets.filter(isNoLoop) };
  function outcome(peer: Peer): PeerOutcome {
    try {
      const { seconds, cut } = peer(bench, arcs);
      forwardRanks(arcs, cut);
      return { cost: cut.size + sources.length - arcs.sources.length, seconds };
    } catch (error) {
      return (error as Error).message;
    }
  }
  return { igraph: outcome(PEERS.igraph), acyclic: outcome(PEERS.acyclic), dagre: outcome(PEERS.dagre) };
}

/** Two columns for each peer. */
export function peerFigures(outcomes: PeerOutcomes): Figures {
  const figures: Figures = {};
  for (const [name, outcome] of Object.entries(outcomes)) {
    figures[name] = typeof outcome === "string" ? outcome : outcome.cost;
    figures[`${name} s`] = typeof outcome === "string" ? "" : outcome.seconds;
  }
  return figures;
}
