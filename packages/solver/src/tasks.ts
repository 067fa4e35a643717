// The work that can run on any thread. A task and its updates are plain data.
import type { AnnealOptions, DenseOptions, SearchUpdate, Team } from "@feedarc/annealer";
import type { BoundOptions, PackedCycle } from "@feedarc/exact";
import type { BoundKind, Digraph, Ordering, PaceOptions } from "@feedarc/graph-core";

type Plain<Options> = Omit<Options, "signal" | "pause" | "onUpdate">;

export type Task = { graph: Digraph } & (
  | { kind: "anneal"; options: Plain<AnnealOptions> }
  | { kind: "assist"; options: Plain<AnnealOptions> & { team: Team } }
  | { kind: "dense"; options: Plain<DenseOptions> }
  | { kind: "pack" | "prove"; options: Plain<BoundOptions> }
);

export interface TaskUpdate {
  best?: Ordering;
  bound?: { value: number; kind: BoundKind };
  cycles?: PackedCycle[];
  search?: Omit<SearchUpdate, "best">;
}

export interface TaskContext extends Pick<PaceOptions, "signal" | "pause"> {
  onUpdate: (update: TaskUpdate) => void;
}

/** Everything that a task finds comes as updates, so a task that is killed loses nothing it had reported. */
export async function runTask(task: Task, { onUpdate, ...pace }: TaskContext): Promise<void> {
  if (task.kind === "assist") return (await import("@feedarc/annealer")).assist(task.graph, task.options);
  if (task.kind === "anneal" || task.kind === "dense") {
    const { anneal, searchDense } = await import("@feedarc/annealer");
    const search = task.kind === "anneal" ? anneal : searchDense;
    return onUpdate({
      best: await search(task.graph, { ...task.options, ...pace, onUpdate: searchReporter(onUpdate) }),
    });
  }
  const { packCycles, proveOptimal } = await import("@feedarc/exact");
  if (task.kind === "pack") {
    const onBound = (value: number): void => onUpdate({ bound: { value, kind: "cycle-packing" } });
    const { bound, cycles } = await packCycles(task.graph, { ...task.options, ...pace, onBound });
    return onUpdate({ bound: { value: bound, kind: "cycle-packing" }, cycles });
  }
  const report = (found: { bound: number; kind: BoundKind; best?: Ordering; cycles?: PackedCycle[] }): void =>
    onUpdate({ best: found.best, bound: { value: found.bound, kind: found.kind }, cycles: found.cycles });
  report(await proveOptimal(task.graph, { ...task.options, ...pace, onUpdate: report }));
}

/** Passes an order on only when it is new. */
export function searchReporter(onUpdate: TaskContext["onUpdate"]): (update: SearchUpdate) => void {
  let reported: Ordering | undefined;
  return ({ best, ...search }) => {
    onUpdate(best === reported ? { search } : { search, best });
    reported = best;
  };
}
