// A command's options as Python's keyword arguments.
import { type Command, type CommandOption, displayOptionsOf, resultOptionsOf } from "@feedarc/commands";

export interface Parameter {
  name: string;
  /** The alternatives of its type, without None. */
  types: string[];
  help: string;
  /** A `Form` of _declarations.py. */
  form?: string;
  isOperand?: boolean;
  isRequired?: boolean;
}

type Shape = Pick<Parameter, "types" | "form"> & { also?: string };

export const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z0-9])[A-Z]|-/g, (mark) => (mark === "-" ? "_" : `_${mark.toLowerCase()}`));

const ARCS: Shape = { form: "arc-file", types: ["Path", "Iterable[Any]"], also: "a path, or pairs of nodes" };
const RESULT: Shape = { form: "result-file", types: ["Stored"], also: "a path, or an earlier result" };

/** What Python takes in place of each file. Any other file is given by its path. */
const FILES: Record<string, Shape> = {
  keep: { ...ARCS, also: "a path, edges as in an answer, pairs of nodes, or a mask" },
  baseline: ARCS,
  keepNodes: { form: "node-file", types: ["Path", "Iterable[Hashable]"], also: "a path, or the nodes" },
  nodes: { form: "table-file", types: ["Any"], also: "a path, a DataFrame, or a dict of dicts" },
  start: RESULT,
  result: RESULT,
};

function shapeOf(name: string, option: CommandOption): Shape {
  const { type, value = "", choices, list, repeatable, negation, parse } = option;
  const orSeveral = (shape: Shape): Shape => ({ ...shape, types: [...shape.types, `Sequence[${shape.types[0]}]`] });
  function single(): Shape {
    if (type === "switch") return { types: ["bool"], form: negation && "negatable" };
    if (type === "file") return FILES[name] ?? { types: ["Path"] };
    if (choices) return { types: [`Literal[${choices.map((choice) => JSON.stringify(choice)).join(", ")}]`] };
    if (type !== "text") return { types: [type === "whole" ? "int" : "float"] };
    if (value === "file") return { types: ["Path"] };
    if (value === "node") return { types: ["Hashable"], form: "node" };
    if (option.namesNodes) return { types: ["Hashable", "Iterable[Hashable]"], form: "nodes" };
    if (value.includes(",")) return { types: ["str", "Sequence[str | int]"], form: "commas" };
    if (name === "weight" || name.endsWith("Column")) return { types: ["Hashable"] };
    return { types: parse || name === "sheet" ? ["str", "int"] : ["str"] };
  }
  const shape = single();
  if (shape.form === "commas" || shape.form === "nodes") return shape;
  return list ? { ...orSeveral(shape), form: "commas" } : repeatable ? orSeveral(shape) : shape;
}

/** `--time-limit` as `time_limit`. */
const inPythonWords = (help: string): string =>
  help
    .replace(/(?<![\w-])--([a-z][\w-]*)/g, (_, flag) => snakeCase(flag))
    .replace(/(?<![\w-])-o\b/g, "output")
    .replace("may be repeated", "one or a list");

function parameterOf(name: string, option: CommandOption): Parameter {
  const { also, ...shape } = shapeOf(name, option);
  const notes = [
    option.negation && `False: ${option.negation}`,
    also,
    option.default !== undefined && `default: ${JSON.stringify(option.default)}`,
  ];
  const help = [inPythonWords(option.help ?? ""), ...notes.filter(Boolean)].join("; ");
  return { name: snakeCase(name), ...shape, help, isOperand: option.operand, isRequired: option.required };
}

/** Every option that has a flag, but those that choose what is printed. */
export function parametersOf(command: Command): Parameter[] {
  const options = Object.entries({ ...resultOptionsOf(command), ...displayOptionsOf(command) });
  const own = options.filter(([name, { help }]) => help && !command.outputs[name]?.printHelp);
  const ends = own.some(([name]) => name === "sourceColumn") ? ["source", "target"] : [];
  return [
    ...own.map(([name, option]) => parameterOf(name, option)),
    ...ends.map((name) => ({ name, types: ["Hashable"], help: `short for ${name}_column` })),
  ];
}
