import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import type { FeedbackNodesResult } from "@feedarc/feedback-nodes";
import type { Bench } from "../bench.js";
import { forwardRanks } from "../checker.js";
import { arcLists, arcsAt, type NamedNetwork, type Network, readNamed, recordsOf } from "../nodes/graphs.js";
import { atMost, type Row, type Suite, yesOrNo } from "../suite.js";

const SECONDS = 10;

/** Throws unless the nodes break every cycle. Returns their number. */
export function checkedSize(network: Network, nodes: readonly (number | undefined)[]): number {
  if (nodes.includes(undefined)) throw new Error("the answer lists a node that does not exist");
  const removed = new Set(nodes as number[]);
  forwardRanks(network, arcsAt(network, removed));
  return removed.size;
}

export function searchNodes(bench: Bench, path: string, network: NamedNetwork, limit: number, known: number) {
  const { stdout, seconds } = bench.feedarc(["feedback-nodes", path, ...bench.timeLimit(limit), "--json"]);
  const result: FeedbackNodesResult = JSON.parse(stdout);
  const size = checkedSize(
    network,
    result.feedbackNodes.map(({ id }) => network.numberOf.get(id)),
  );
  if (size !== result.cost) throw new Error(`the answer costs ${size}, not ${result.cost}`);
  if (!bench.smoke && result.lowerBound > known)
    throw new Error(`the bound ${result.lowerBound} exceeds the known ${known}`);
  return { ...result, seconds };
}

export function inPaceFormat({ nodeCount, sources, targets }: Network): string {
  const lines = arcLists(nodeCount, sources, new Set()).map((arcs) => arcs.map((arc) => targets[arc] + 1).join(" "));
  return `${nodeCount} ${sources.length} 0\n${lines.join("\n")}\n`;
}

/** DreyFVS reads the PACE format, and prints its answer on SIGTERM. Returns its checked cost, or why there is none. */
function runDreyFvs(bench: Bench, network: Network): number | string {
  const command = process.env.FEEDARC_DREYFVS;
  if (!command || !existsSync(command)) return "skipped: set FEEDARC_DREYFVS";
  const limits = [`--kill-after=${bench.peerTimeout}`, bench.smoke ? "0.5" : String(SECONDS)];
  const { stdout } = spawnSync("timeout", [...limits, command], {
    input: inPaceFormat(network),
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  try {
    return checkedSize(
      network,
      (stdout?.match(/\d+/g) ?? []).map((number) => Number(number) - 1),
    );
  } catch (error) {
    return (error as Error).message;
  }
}

function rows(): Row[] {
  const records = recordsOf("feedback-nodes");
  return records.map(
    ({ file, name, value }): Row => ({
      name,
      run(bench) {
        const path = bench.data(file);
        const network = readNamed(path);
        const { cost, lowerBound, optimal, seconds } = searchNodes(bench, path, network, SECONDS, value);
        const peer = runDreyFvs(bench, network);
        return {
          cost: atMost(cost, Math.floor(1.01 * value)),
          "best known": value,
          "against DreyFVS": typeof peer === "string" ? peer : atMost(cost, peer),
          bound: lowerBound,
          proved: yesOrNo(optimal),
          seconds,
        };
      },
    }),
  );
}

export const feedbackNodes: Suite = {
  description: "`feedback-nodes` for 10 s: within 1% of the best known, and no worse than DreyFVS.",
  rows,
};
