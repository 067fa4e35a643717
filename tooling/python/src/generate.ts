// Writes the Python module's functions, and what it knows of each command, from the commands' definitions.
import type { Command } from "@feedarc/commands";
import { type Parameter, parametersOf, snakeCase } from "./parameters.js";

const WIDTH = 79;
const HEADER = "Generated from the commands' definitions by `npm run update-api`.";

/** The commands whose answer is not a plain `Result`. `solve` has always passed on any flag. */
const SPECIAL: Record<string, { returns: string; takesAnyFlag?: true }> = {
  solve: { returns: "Solution", takesAnyFlag: true },
  draw: { returns: "Drawing" },
};

const INPUTS: Record<string, { name: string; help: string }> = {
  graph: { name: "graph", help: "a networkx or igraph graph, a DataFrame, a matrix, a list of pairs, or a path" },
  results: { name: "results", help: "a DataFrame, a list of rows or of dicts, a matrix of wins, a graph, or a path" },
};

function wrapped(text: string, indent: string, hanging = indent): string[] {
  const lines = [indent];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last.trim() !== "" && last.length + word.length >= WIDTH) lines.push(hanging + word);
    else lines[lines.length - 1] += last.trim() === "" ? word : ` ${word}`;
  }
  return lines;
}

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1).replace(/\.?$/, ".")}`;

function declaration({ name, types, isRequired }: Parameter): string[] {
  const type = [...types, ...(isRequired || types.includes("Any") ? [] : ["None"])].join(" | ");
  const end = isRequired ? "," : " = None,";
  const line = `    ${name}: ${type}${end}`;
  if (line.length <= WIDTH) return [line];
  const [, open = "(", inner = type, close = ")"] = /^(Literal\[)([^\]]*)(\].*)$/.exec(type) ?? [];
  return [`    ${name}: ${open}`, ...wrapped(inner, " ".repeat(8)), `    ${close}${end}`];
}

function functionOf(command: Command): string {
  const { returns = "Result", takesAnyFlag } = SPECIAL[command.name] ?? {};
  const input = INPUTS[command.input.kind];
  const parameters = parametersOf(command);
  const subject = { ...input, types: ["Any"], isRequired: !command.input.insteadOf };
  const placed = [subject, ...parameters.filter(({ isOperand }) => isOperand)];
  const named = parameters.filter(({ isOperand }) => !isOperand);
  const described = [...placed, ...named].flatMap(({ name, help }) =>
    wrapped(`${name}: ${help.replaceAll("\\", "\\\\")}`, " ".repeat(8), " ".repeat(12)),
  );
  return [
    `def ${snakeCase(command.name)}(`,
    ...placed.flatMap(declaration),
    "    *,",
    ...named.flatMap(declaration),
    ...(takesAnyFlag ? ["    **flags: Any,"] : []),
    `) -> ${returns}:`,
    ...wrapped(`"""${sentence(command.summary)}`, "    "),
    "",
    "    Args:",
    ...described,
    '    """',
    `    return ${returns.toLowerCase()}_of("${command.name}", ${input.name}, _options(locals()))`,
  ].join("\n");
}

/** A function for each command that reads an input and has an answer. */
export function functionsFile(all: readonly Command[]): string {
  const commands = all.filter(({ input, outputs }) => input.kind !== "none" && outputs.json);
  return `"""A function for each command.

${HEADER}
"""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, Union

from ._call import drawing_of, result_of, solution_of
from ._results import Drawing, Result, Solution

__all__ = [
${commands.map(({ name }) => `    "${snakeCase(name)}",\n`).join("")}]

Path = Union[str, "os.PathLike[str]"]
Stored = Union[Path, Solution, Mapping[str, Any]]


def _options(arguments: Mapping[str, Any]) -> dict[str, Any]:
    inputs = (${Object.values(INPUTS)
      .map(({ name }) => `"${name}", `)
      .join("")}"flags")
    named = {name: v for name, v in arguments.items() if name not in inputs}
    return {**named, **arguments.get("flags", {})}


${commands.map(functionOf).join("\n\n\n")}
`;
}

function entryOf(command: Command): string {
  const parameters = parametersOf(command);
  const listed = (field: string, brackets: string, items: readonly string[] = []): string[] =>
    items.length === 0 ? [] : [`${field}=${brackets[0]}`, ...items.map((item) => `    ${item},`), `${brackets[1]},`];
  const quoted = (items: readonly string[] = []): string[] => items.map((item) => `"${item}"`);
  const forms = parameters.flatMap(({ name, form }) => (form ? `"${name}": "${form}"` : []));
  const lines = [
    `"${command.name}",`,
    `reads="${command.input.kind}",`,
    ...(command.outputs.json ? [] : ["has_json=False,"]),
    ...listed("forms", "{}", forms),
    ...listed("operands", "()", quoted(parameters.filter(({ isOperand }) => isOperand).map(({ name }) => name))),
    ...listed("ids", "()", quoted(command.ids)),
    ...listed("arc_indices", "()", quoted(command.arcIndices)),
  ];
  return `    "${command.name}": Command(\n${lines.map((line) => `        ${line}\n`).join("")}    ),\n`;
}

export const definitionsFile = (commands: readonly Command[]): string => `"""What the module knows of each command.

${HEADER}
"""

from ._declarations import Command

COMMANDS = {
${commands.map(entryOf).join("")}}
`;
