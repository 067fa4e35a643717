// The small panels around the live chart. Each gives a title and its lines for a width.
import { PHASES } from "@feedarc/cli-kit";
import { counted, formatNumber, formatSeconds, formatShare } from "@feedarc/commands";
import type { Lane } from "../state/lane.js";
import type { Model, Run, Search } from "../state/model.js";
import { fit, spread } from "../text/cells.js";
import { clamp, number, roughly } from "../text/numbers.js";
import { type Fact, factLines, type Size } from "../text/panel.js";
import { amber, blue, cyan, dim, green, magenta, plain, red } from "../text/style.js";
import { selectable } from "./list-panel.js";

export interface Card {
  title: string;
  lines(size: Size): string[];
}

export const LANE_STYLES = [green, magenta, amber, blue, red, cyan, plain, dim];

const STOPS = { proof: "a proof", effort: "its effort", "time-limit": "the time limit", signal: "you" };

/** Messages that move less than this in a sweep have settled. */
const SETTLED_RESIDUAL = 1e-3;

const maybe = <T>(value: T | undefined, format: (value: T) => string) =>
  value === undefined ? undefined : format(value);
const facts = (title: string, list: Fact[]): Card => ({ title, lines: ({ width }) => factLines(list, width) });

export function searchCard({ search, decimation }: Lane): Card {
  const phase: Fact = ["phase", search ? PHASES[search.phase] : "reducing"];
  if (decimation) {
    const { arcsRemaining, arcsCut, residual } = decimation;
    return facts("Decimation", [
      phase,
      ["arcs remaining", number(arcsRemaining)],
      ["arcs cut", number(arcsCut)],
      ["residual", residual.toExponential(1)],
      ["messages", residual < SETTLED_RESIDUAL ? green("converged") : amber("not converged")],
    ]);
  }
  const absent = dim("·");
  return facts("Search", [
    phase,
    ["temperature", maybe(search?.temperature, (value) => formatNumber(value, 3)) ?? absent],
    ["accepted", maybe(search?.acceptanceRate, formatShare) ?? absent],
    ["moves per second", maybe(search?.movesPerSecond, roughly) ?? absent],
  ]);
}

/** With more threads than this, the rest share a line. */
const MOST_WORKERS = 4;

export function workersCard({ search }: Lane): Card {
  const workers = search?.workers ?? [];
  const lines = workers.map((doing, index) => `${dim(`worker ${index + 1}`)}  ${doing}`);
  if (workers.length > MOST_WORKERS) {
    const rest = workers.slice(MOST_WORKERS - 1);
    const busy = rest.filter((doing) => doing !== "idle").length;
    lines.splice(MOST_WORKERS - 1, rest.length, `${dim(`${rest.length} more`)}    ${busy} busy`);
  }
  return { title: "Workers", lines: () => lines };
}

export function raceCard({ lanes }: Search): Card {
  const line = (lane: Lane, index: number, width: number) => {
    const { search, decimation, bestCost, error, result } = lane;
    const phase = decimation ? `${roughly(decimation.arcsCut)} cut` : PHASES[search?.phase ?? "start"];
    const ended = result || search?.phase === "finish";
    const state = error ? "failed" : ended ? formatSeconds(lane.seconds) : phase;
    return spread(LANE_STYLES[index](fit(lane.method, 15)) + dim(state), maybe(bestCost, number) ?? "", width);
  };
  return { title: "Race", lines: ({ width }) => lanes.map((lane, index) => line(lane, index, width)) };
}

export function resultCard({ result }: Run, arcs: number): Card {
  const share = arcs > 0 ? dim(` (${formatShare(result.feedbackArcs / arcs)})`) : "";
  return facts("Result", [
    ["feedback arcs", number(result.feedbackArcs) + share],
    ["levels", number(result.levels)],
    ["stopped by", STOPS[result.stoppedBy]],
  ]);
}

export function runsCard({ runs, run }: Model): Card {
  const lines = ({ width, height }: Size) => {
    const first = clamp(runs.indexOf(run as Run) - (height >> 1), 0, runs.length - height);
    return runs.slice(first, first + height).map((each) => {
      const { method, search, result, savedTo } = each;
      const kept = search.protect.length > 0 ? `, ${search.protect.length} kept` : "";
      const text = spread(
        `${method} ${dim(`seed ${search.seed}${kept}`)}`,
        `${savedTo ? green("✓ ") : ""}${number(result.cost)}`,
        width - 2,
      );
      return selectable(text, width, each === run, false);
    });
  };
  return { title: "Results", lines };
}

export function graphCard({ graph, search }: Model): Card {
  if (!graph?.facts) return facts("Graph", []);
  const { nodes, arcs, selfLoops, oppositePairs, cyclicComponents, largestComponent, weighted, totalWeight } =
    graph.facts;
  const size = (part: { nodes: number; arcs: number }) => {
    const short = (count: number) => (count < 1e5 ? number(count) : roughly(count));
    return `${short(part.nodes)} ${dim("nodes")} ${short(part.arcs)} ${dim("arcs")}`;
  };
  const reduced = search?.lanes.find((lane) => lane.reduced)?.reduced;
  const protectedArcs = graph.keptByFlag + (search?.protect.length ?? 0);
  return facts("Graph", [
    ["whole", size({ nodes, arcs })],
    ["reduced", maybe(reduced, size) ?? dim("·")],
    ["left to search", maybe(reduced, ({ components }) => counted(components, "component")) ?? dim("·")],
    ["cost fixed by reducing", maybe(reduced?.fixedCost, number) ?? dim("·")],
    ["protected arcs", protectedArcs > 0 ? number(protectedArcs) : undefined],
    ["total weight", weighted ? number(totalWeight) : undefined],
    ["self-loops", number(selfLoops)],
    ["opposite pairs", number(oppositePairs)],
    ["cyclic components", number(cyclicComponents)],
    ["largest", cyclicComponents > 0 ? size(largestComponent) : undefined],
  ]);
}
