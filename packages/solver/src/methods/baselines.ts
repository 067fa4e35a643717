import { Pacer } from "@feedarc/graph-core";
import type { Run } from "../run.js";
import { packBriefly } from "./bounding.js";
import { degreeOrder } from "./degree.js";
import { greedyOrder } from "./greedy.js";

export async function greedy(run: Run): Promise<void> {
  for (const part of run.parts) part.offerOrder(greedyOrder(part.graph));
  await packBriefly(run);
}

export async function degree(run: Run): Promise<void> {
  const pacer = new Pacer(run.clock);
  for (const part of run.parts) part.offerOrder(await degreeOrder(part.graph, pacer));
  await packBriefly(run);
}
