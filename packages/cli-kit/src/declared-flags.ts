// Commander's flags, derived from the declarations of options.
import { type Declarations, flagOf, type OptionDeclaration } from "@feedarc/graph-core/internal";
import { type Command, Option } from "commander";
import { listOf, numberParser, repeated } from "./numbers.js";

const declarationsOfFlags = new WeakMap<Option, OptionDeclaration>();

const VALUE_NAMES: Partial<Record<OptionDeclaration["type"], string>> = { whole: "n", number: "x", file: "file" };

/** The declaration behind a flag: its type and range, and whether it is `repeatable` or names a `file`. */
export const declarationOf = (flag: Option): OptionDeclaration | undefined => declarationsOfFlags.get(flag);

function helpOf({ help, choices, default: usual }: OptionDeclaration): string | undefined {
  if (usual === undefined || usual === "default") return help;
  // Commander lists the choices in brackets of its own.
  return choices ? `${help}; ${usual} by default` : `${help} (default: ${usual})`;
}

/** The flag of one option. It has no value unless the user gives one: the library applies the default. */
export function declaredFlag(name: string, declaration: OptionDeclaration): Option {
  const { type, value = VALUE_NAMES[type] ?? "name", choices, repeatable, list, flagRange } = declaration;
  const usage = type === "switch" ? flagOf(name) : `${flagOf(name)} <${value}${list ? ",..." : ""}>`;
  const flag = new Option(usage, helpOf(declaration));
  if (choices) flag.choices(choices);
  if (type === "whole" || type === "number") {
    const parse = numberParser({ ...declaration, ...flagRange });
    flag.argParser<unknown>(list ? listOf(parse) : parse);
  }
  if (repeatable) flag.argParser(repeated);
  declarationsOfFlags.set(flag, declaration);
  return flag;
}

export interface FlagSelection<Name = string> {
  only?: readonly Name[];
  omit?: readonly Name[];
  /** The heading in the help, for the options that name neither their own nor their methods. */
  group?: string;
}

/** Adds a flag for each declared option that has help, unless the command has a flag of that name. */
export function addDeclaredOptions<T extends Command>(
  command: T,
  declarations: Declarations,
  { only, omit = [], group = "Search:" }: FlagSelection = {},
): T {
  const taken = new Set([...omit, ...command.options.map((flag) => flag.attributeName())]);
  for (const [name, declaration] of Object.entries(declarations)) {
    const { help, methods, negation } = declaration;
    if (help === undefined || taken.has(name) || only?.includes(name) === false) continue;
    const heading = declaration.group ?? (methods ? `For --method ${methods.join(" and ")}:` : group);
    command.addOption(declaredFlag(name, declaration).helpGroup(heading));
    if (negation) command.addOption(new Option(flagOf(name).replace("--", "--no-"), negation).helpGroup(heading));
  }
  return command;
}
