// The work that can run on any thread.
import type { TaskKind, TaskTable } from "@feedarc/solver/internal";
import { improveOrder, orderAfresh } from "./search/best-order.js";
import { improveSet, trimSet } from "./search/smallest-set.js";
import { type Removal, type SearchInput, Workshop } from "./search/workshop.js";

export interface DismantlingInput extends SearchInput {
  /** Without it, the whole order is sought. */
  maxSize?: number;
}

/** On a large graph, each regrowth is cut short so that a task has room for this many. */
const FEWEST_TRIES = 4;

/** One greedy regrowth of the start. */
const regrow: TaskKind<DismantlingInput, Removal> = {
  activity: "regrowing",
  phase: "start",
  async run(input, limit, context) {
    const shop = new Workshop(input.network, input, limit, context, 1);
    await (input.maxSize === undefined ? orderAfresh(shop) : trimSet(shop, input.maxSize));
    shop.report();
  },
};

const improve: TaskKind<DismantlingInput, Removal> = {
  activity: "dismantling",
  phase: "anneal",
  async run(input, limit, context) {
    const { maxSize } = input;
    const shop = new Workshop(input.network, input, limit, context, FEWEST_TRIES);
    for (let tries = 0; await shop.meter.proceed(); tries++) {
      await (maxSize === undefined ? improveOrder(shop, tries === 0) : improveSet(shop, maxSize));
    }
    shop.report();
  },
};

export const DISMANTLING_TASKS = { regrow, improve } satisfies TaskTable<Removal>;
