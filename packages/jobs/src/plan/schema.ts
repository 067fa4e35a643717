import type { Option } from "commander";
import { JOB_COMMANDS } from "../task.js";
import { type Flags, takesList, type Vocabulary } from "./vocabulary.js";

const number = { type: "number" };
const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const listOf = (items: object) => ({ type: "array", minItems: 1, items });
const closed = (properties: object, required: string[] = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const swept = (one: object, ...more: object[]) => ({ anyOf: [one, listOf(one), ...more] });

function valueSchema(flag: Option): object {
  if (flag.isBoolean()) return ref("switch");
  if (flag.argChoices) return swept({ enum: flag.argChoices });
  if (takesList(flag)) return swept({ anyOf: [number, { type: "string" }, listOf(number)] }, ref("range"));
  return ref(flag.parseArg && flag.name() !== "component" ? "numbers" : "texts");
}

const propertiesOf = (flags: Flags, schemaOf = valueSchema) =>
  Object.fromEntries(
    [...flags].map(([name, flag]) => [name, { description: flag.description, allOf: [schemaOf(flag)] }]),
  );

/** The JSON Schema of a job file. `feedarc batch --dry-run` checks more: ranges of values, combinations and files. */
export function jobFileSchema(vocabulary: Vocabulary): object {
  const job = {
    ...closed(
      {
        name: { type: "string", description: "the job's name in summaries" },
        command: { enum: JOB_COMMANDS },
        graphs: { description: "files or patterns, relative to the job file", ...swept({ type: "string" }) },
        generate: closed(propertiesOf(vocabulary.generate), ["model", "nodes"]),
        options: { type: "object", description: "the command's flags in camelCase; a list is swept" },
        ...propertiesOf(vocabulary.limits, () => ({ ...number, exclusiveMinimum: 0 })),
      },
      ["command"],
    ),
    not: { required: ["graphs", "generate"] },
    oneOf: JOB_COMMANDS.map((name) => ({ properties: { command: { const: name }, options: ref(name) } })),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "feedarc job file",
    ...closed({ $schema: { type: "string" }, jobs: listOf(job) }, ["jobs"]),
    definitions: {
      range: closed({ from: number, to: number, step: { ...number, exclusiveMinimum: 0 } }, ["from", "to"]),
      switch: swept({ type: "boolean" }),
      numbers: swept(number, ref("range")),
      texts: swept({ type: ["string", "number"] }, ref("range")),
      ...Object.fromEntries(JOB_COMMANDS.map((name) => [name, closed(propertiesOf(vocabulary[name]))])),
    },
  };
}
