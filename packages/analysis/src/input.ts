import { type Graph, type GraphInput, type GraphOptions, InputError, openGraph } from "@feedarc/graph-core";
import { withoutGraphOptions } from "@feedarc/graph-core/internal";
import { checkOptions, type Declarations } from "@feedarc/graph-core/internal-options";
import { type Context, type ContextOptions, contextOf } from "@feedarc/runtime";

export { describeArc, describeGraph, describeNode } from "@feedarc/graph-core/internal";

/** Any graph that `solve` takes. The analyses give ids back as text. */
export type AnalysisInput = GraphInput;

/** Checks the options and opens the input. The options that are returned are those still to be used. */
export function openAnalysis<Options extends GraphOptions>(
  declarations: Declarations<NoInfer<Options>>,
  input: AnalysisInput,
  given: Options,
  timeLimitIsFor: "the whole" | "each solve" = "the whole",
): { graph: Graph; options: Omit<Options, keyof GraphOptions>; context: Context } {
  const options: Options & ContextOptions = checkOptions(declarations, given);
  const context = contextOf(timeLimitIsFor === "the whole" ? options : { ...options, timeLimit: undefined });
  return { graph: openGraph(input, options).graph, options: withoutGraphOptions(options), context };
}

export function requireWholeNumber(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InputError(`${name} must be a whole number, ${least} or more, but it is ${value}.`);
  }
}
