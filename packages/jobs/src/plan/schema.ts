import { type CommandOption, takesNumbers } from "@feedarc/commands";
import { type Flags, repeatsByList, type Vocabulary } from "./vocabulary.js";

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

function valueSchema(flag: CommandOption): object {
  if (flag.type === "switch") return ref("switch");
  if (repeatsByList(flag)) return ref("repeated");
  if (flag.repeatable) return { anyOf: [ref("texts"), ref("repeated")] };
  if (flag.choices && !flag.list) return swept({ enum: flag.choices });
  if (flag.list)
    return swept({ anyOf: [number, { type: "string" }, listOf({ type: ["number", "string"] })] }, ref("range"));
  return ref(takesNumbers(flag) ? "numbers" : "texts");
}

const propertiesOf = (flags: Flags, schemaOf = valueSchema) =>
  Object.fromEntries([...flags].map(([name, flag]) => [name, { description: flag.help, allOf: [schemaOf(flag)] }]));

/** The JSON Schema of a job file. `feedarc batch --dry-run` checks more: ranges of values, combinations and inputs. */
export function jobFileSchema(vocabulary: Vocabulary): object {
  const names = [...vocabulary.flags.keys()];
  // An option that several commands have alike is described under the first.
  const places = new Map<string, string>();
  const optionsOf = (command: string, flags: Flags) =>
    Object.entries(propertiesOf(flags)).map(([name, schema]) => {
      const key = name + JSON.stringify(schema);
      const place = places.get(key);
      if (!place) places.set(key, `${command}/properties/${name}`);
      return [name, place ? ref(place) : schema];
    });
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
        ...propertiesOf(vocabulary.rounds),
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
      ...Object.fromEntries(
        [...vocabulary.flags].map(([name, flags]) => [name, closed(Object.fromEntries(optionsOf(name, flags)))]),
      ),
    },
  };
}
