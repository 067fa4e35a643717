import { reaches } from "@feedarc/config/small-graphs";

/** Tries the arcs in turn, and puts back each whose target does not reach its source. */
export function makeMinimal(graph, feedback, tryOrder) {
  const cut = feedback.slice();
  for (const arc of tryOrder) cut[arc] = +reaches(graph, cut, graph.targets[arc], graph.sources[arc]);
  return cut;
}
