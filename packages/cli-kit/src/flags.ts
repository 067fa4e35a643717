// Commander's flags, derived from the declarations of options.
import { type CommandOption, type CommandOptions, parseValue, spelling } from "@feedarc/commands";
import { flagOf, type NumberRange } from "@feedarc/graph-core/internal-options";
import { type Command, InvalidArgumentError, Option } from "commander";

const VALUE_NAMES: Partial<Record<CommandOption["type"], string>> = { whole: "n", number: "x", file: "file" };

const parserOf =
  <Value>(option: CommandOption) =>
  (text: string, earlier?: Value): Value => {
    try {
      const value = parseValue(option, text);
      return (option.repeatable ? [...((earlier ?? []) as unknown[]), value] : value) as Value;
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };

// For the flags that belong to an app, and not to a command's definition.
export const wholeNumber = (range: NumberRange = {}) => parserOf<number>({ type: "whole", ...range });
export const realNumber = (range: NumberRange = {}) => parserOf<number>({ type: "number", ...range });
export const repeated = parserOf<string[]>({ type: "text", repeatable: true });

function helpOf({ help, choices, default: usual }: CommandOption): string | undefined {
  if (usual === undefined || usual === "default") return help;
  // Commander lists the choices in brackets of its own.
  return choices ? `${help}; ${usual} by default` : `${help} (default: ${usual})`;
}

/** It has no value unless the user gives one: the library applies the default. */
function flagFor(name: string, option: CommandOption): Option {
  const { type, value = VALUE_NAMES[type] ?? "name", choices, list, required, conflicts = [] } = option;
  const names = [...new Set([spelling(name), flagOf(name)])].join(", ");
  const flag = new Option(type === "switch" ? names : `${names} <${value}${list ? ",..." : ""}>`, helpOf(option));
  if (choices) flag.choices(choices);
  if (type !== "switch") flag.argParser(parserOf(option));
  return flag.conflicts([...conflicts]).makeOptionMandatory(required === true);
}

/** Adds a flag for each option that has help. */
export function addFlags(command: Command, options: CommandOptions): Command {
  for (const [name, option] of Object.entries(options)) {
    const { help, operand, methods, negation, group } = option;
    if (help === undefined || operand) continue;
    const heading = group ?? (methods ? `For --method ${methods.join(" and ")}:` : "Search:");
    command.addOption(flagFor(name, option).helpGroup(heading));
    if (negation) command.addOption(new Option(flagOf(name).replace("--", "--no-"), negation).helpGroup(heading));
  }
  return command;
}
