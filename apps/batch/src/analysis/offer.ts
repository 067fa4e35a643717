import { Option } from "commander";
import type { withAlternatives } from "./alternatives.js";

/** For the commands that list the arcs to cut. */
export const alternativesOption = (): Option =>
  new Option("--alternatives", "say what could be cut instead of each arc, at the same cost").helpGroup("Output:");

/** The report, with the alternatives to its cuts if --alternatives asks for them. Only then is their code loaded. */
export const offerAlternatives: typeof withAlternatives = async (report, graph, answer, flags) =>
  "alternatives" in flags && flags.alternatives
    ? (await import("./alternatives.js")).withAlternatives(report, graph, answer, flags)
    : report;
