// The work that can run on any thread.
import type { SearchTask } from "@feedarc/runtime/lanes";
import { improveOrder, orderAfresh } from "./search/best-order.js";
import { type Removal, RemovalSearch, type SearchInput } from "./search/removal-search.js";
import { improveSet, trimSet } from "./search/smallest-set.js";

export interface DismantlingInput extends SearchInput {
  /** Without it, the whole order is sought. */
  maxSize?: number;
}

type DismantlingTask = SearchTask<DismantlingInput, Removal>;

/** On a large graph, each regrowth is cut short so that a task has room for this many. */
const FEWEST_TRIES = 4;

const REPORT_MILLISECONDS = 20;

/** A task that does `work`, and tells now and then how it is going. */
const taskOf = (fewestTries: number, work: (search: RemovalSearch, maxSize?: number) => Promise<void>) =>
  (async (input, { budget, report }) => {
    const search = new RemovalSearch(input, budget, fewestTries);
    let told = search.best;
    const tell = (): void => {
      const { best } = search;
      const status = { fraction: search.budget.spentShare, cost: search.current.cost };
      report(best === told ? { status } : { status, best });
      told = best;
    };
    const timer = setInterval(tell, REPORT_MILLISECONDS);
    await work(search, input.maxSize).finally(() => clearInterval(timer));
    tell();
  }) satisfies DismantlingTask["run"];

/** One greedy regrowth of the start. */
const regrow: DismantlingTask = {
  activity: "regrowing",
  phase: "start",
  run: taskOf(1, (search, maxSize) => (maxSize === undefined ? orderAfresh(search) : trimSet(search, maxSize))),
};

const improve: DismantlingTask = {
  activity: "dismantling",
  phase: "anneal",
  run: taskOf(FEWEST_TRIES, async (search, maxSize) => {
    for (let tries = 0; await search.budget.proceed(); tries++) {
      await (maxSize === undefined ? improveOrder(search, tries === 0) : improveSet(search, maxSize));
    }
  }),
};

export const DISMANTLING_TASKS = { script: "dismantling", kinds: { regrow, improve } };
