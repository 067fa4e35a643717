import { InputError, type SolveResult } from "@feedarc/graph-core";

const SCHEMA = "feedarc.result/1";

const isId = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** Reads the text of a result file and checks its shape. Ids come back as text. `verify` checks its claims. */
export const parseResult = (text: string): SolveResult =>
  checkResultShape(parsedJson(() => JSON.parse(text.replace(/^\uFEFF/, ""))));

/** What `parse` returns, with its failure put as a fault of the result. */
export function parsedJson(parse: () => unknown): unknown {
  try {
    return parse();
  } catch (error) {
    throw new InputError(`The result is not valid JSON (${(error as Error).message}).`);
  }
}

export function checkResultShape(json: unknown): SolveResult {
  const result = json as SolveResult;
  if (result?.schema !== SCHEMA) {
    const newer = String(result?.schema).startsWith("feedarc.result/");
    throw new InputError(
      newer
        ? `The result has the format ${result.schema}, and this version reads ${SCHEMA}. Upgrade feedarc.`
        : `This is not a feedarc result: its "schema" is not "${SCHEMA}". Write one with feedarc solve -o result.json.`,
    );
  }
  const expect = (holds: boolean, what: string): void => {
    if (!holds) throw new InputError(`The result is damaged: ${what}.`);
  };
  expect(typeof result.graph?.nodes === "number" && typeof result.graph.arcs === "number", '"graph" lacks its counts');
  for (const key of ["cost", "lowerBound"] as const)
    expect(typeof result[key] === "number", `"${key}" is not a number`);
  for (const key of ["feedbackArcs", "nodes"] as const) expect(Array.isArray(result[key]), `"${key}" is not a list`);
  result.feedbackArcs.forEach((arc, place) => {
    if (!(Number.isInteger(arc?.index) && isId(arc.source) && isId(arc.target))) {
      expect(false, `feedback arc ${place} lacks its index, source or target`);
    }
    arc.source = String(arc.source);
    arc.target = String(arc.target);
  });
  result.nodes.forEach((node, place) => {
    if (!(isId(node?.id) && Number.isInteger(node.level))) expect(false, `node ${place} lacks its id or level`);
    node.id = String(node.id);
  });
  const keep = result.options?.keep ?? [];
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2 && pair.every(isId);
  expect(Array.isArray(keep) && keep.every(isPair), '"options.keep" is not a list of arcs');
  for (const key of ["first", "last", "protectedArcs"]) {
    const list = result.options?.[key] ?? [];
    expect(Array.isArray(list) && list.every(isId), `"options.${key}" is not a list`);
  }
  return result;
}
