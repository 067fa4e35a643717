import type { Option } from "commander";
import { type Flags, isRepeatable, takesList, type Vocabulary } from "./vocabulary.js";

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

/** As the parsers of numbers say when they refuse a word. */
function takesOnlyNumbers(flag: Option): boolean {
  try {
    flag.parseArg?.("?", undefined);
    return false;
  } catch (error) {
    return /^Give a (whole )?number/.test((error as Error).message);
  }
}

function valueSchema(flag: Option): object {
  if (flag.isBoolean()) return ref("switch");
  if (flag.argChoices) return swept({ enum: flag.argChoices });
  if (isRepeatable(flag)) return ref("repeated");
  if (takesList(flag)) return swept({ anyOf: [number, { type: "string" }, listOf(number)] }, ref("range"));
  return ref(takesOnlyNumbers(flag) ? "numbers" : "texts");
}

const propertiesOf = (flags: Flags, schemaOf = valueSchema) =>
  Object.fromEntries(
    [...flags].map(([name, flag]) => [name, { description: flag.description, allOf: [schemaOf(flag)] }]),
  );

/** The JSON Schema of a job file. `feedarc batch --dry-run` checks more: ranges of values, combinations and inputs. */
export function jobFileSchema(vocabulary: Vocabulary): object {
  const names = [...vocabulary.flags.keys()];
  const job = {
    ...closed(
      {
        name: { type: "string", description: "the job's name in summaries" },
        command: { enum: names },
        graphs: {
          description: "files, folders of sources or patterns, relative to the job file",
          ...swept({ type: "string" }),
        },
        generate: closed(propertiesOf(vocabulary.generate), ["model", "nodes"]),
        options: { type: "object", description: "the command's flags in camelCase; a list is swept" },
        ...propertiesOf(vocabulary.limits, () => ({ ...number, exclusiveMinimum: 0 })),
      },
      ["command"],
    ),
    not: { required: ["graphs", "generate"] },
    oneOf: names.map((name) => ({ properties: { command: { const: name }, options: ref(name) } })),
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
      repeated: swept({ anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }] }),
      ...Object.fromEntries([...vocabulary.flags].map(([name, flags]) => [name, closed(propertiesOf(flags))])),
    },
  };
}
