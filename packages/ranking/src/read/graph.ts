// A graph or a matrix of wins: each arc runs from a winner to a loser.
import { type Graph, type InputError, isProtected, labelOf, weightOf } from "@feedarc/graph-core";
import { ContestBuilder } from "../contests.js";
import { playsItself } from "./games.js";
import type { Results } from "./session.js";

/** A matrix's entries count games, while a graph's weights weigh them. */
export function readArcs(graph: Graph, isMatrix: boolean, error: (message: string, id: string) => InputError): Results {
  const builder = new ContestBuilder("games");
  const entrants = graph.ids.map((id, node) => builder.entrant(id, labelOf(graph, node)));
  const kept: number[] = [];
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const [winner, loser] = [graph.sources[arc], graph.targets[arc]];
    if (winner === loser) throw error(playsItself(labelOf(graph, winner)), graph.ids[winner]);
    if (isProtected(graph, arc)) kept.push(arc);
    const amount = weightOf(graph, arc);
    builder.addGame(entrants[winner], entrants[loser], false, isMatrix ? 1 : amount, isMatrix ? amount : 1);
  }
  const description = isMatrix
    ? "a matrix of each row's wins over each column"
    : `a graph in which each source beat its target${graph.weights ? ", weighted" : ""}`;
  return {
    contests: builder.build(),
    description,
    skipped: 0,
    kept,
    isWeighted: !isMatrix && graph.weights !== undefined,
    isGraph: true,
  };
}
