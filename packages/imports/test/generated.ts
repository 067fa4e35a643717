// Seeded small projects, as declarations that can be moved and written out, and what Node makes of them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { type Files, writeProject } from "./project.js";

export interface Declaration {
  name: string;
  file: string;
  kind: "value" | "function" | "class" | "deferred";
  uses: string[];
}

export interface Project {
  isCommonJs: boolean;
  declarations: Declaration[];
  /** The files that `index` passes on, in order. */
  barrel: string[];
  /** By "file name": where the file imports that name from, if not from where it is declared. */
  via: Record<string, string>;
}

const FILES = ["a", "b", "c", "d", "e"];

/** What runs at load uses only earlier declarations, so only the order of the files can make it fail. */
export function projects(count: number, seed: number): Project[] {
  const declaration = fc.record({
    file: fc.constantFrom(...FILES),
    kind: fc.constantFrom<Declaration["kind"]>("value", "value", "function", "class", "deferred", "deferred"),
    picks: fc.array(fc.record({ pick: fc.nat(100), byBarrel: fc.nat(4) }), { minLength: 1, maxLength: 2 }),
  });
  const drafts = fc.tuple(
    fc.array(declaration, { minLength: 7, maxLength: 11 }),
    fc.shuffledSubarray(FILES, { minLength: 5 }),
  );
  return fc.sample(drafts, { seed, numRuns: count, unbiased: true }).map(([draft, order], number) => {
    const via: Project["via"] = {};
    const isCommonJs = number % 3 === 2;
    const declarations = draft.map(({ file, kind, picks }, place): Declaration => {
      const choices = kind === "deferred" ? draft.length : place;
      const uses = picks.slice(0, choices).map(({ pick, byBarrel }) => {
        if (byBarrel === 0 && !isCommonJs) via[`${file} n${pick % choices}`] = "index";
        return `n${pick % choices}`;
      });
      return { name: `n${place}`, file, kind, uses };
    });
    const barrel = isCommonJs ? [] : order.filter((file) => draft.some((each) => each.file === file));
    return { isCommonJs, declarations, barrel, via };
  });
}

/** `reexports` are the files that a file passes on whole. */
export function filesOf(
  { isCommonJs, declarations, barrel, via }: Project,
  reexports: Record<string, string> = {},
): Files {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const passOn = (file: string) =>
    isCommonJs ? `Object.assign(exports, require("./${file}.js"));` : `export * from "./${file}.js";`;
  const files: Files = { "package.json": { type: isCommonJs ? "commonjs" : "module" } };
  if (barrel.length > 0) files["index.js"] = barrel.map(passOn).join("\n");
  for (const file of new Set([...declarations.map((each) => each.file), ...Object.keys(reexports)])) {
    const own = declarations.filter((each) => each.file === file);
    const foreign = [...new Set(own.flatMap(({ uses }) => uses))].filter((name) => byName.get(name)?.file !== file);
    const sourceOf = (name: string) => via[`${file} ${name}`] ?? byName.get(name)?.file;
    const imports = [...new Set(foreign.map(sourceOf))].map((source) => {
      const names = foreign.filter((name) => sourceOf(name) === source);
      return isCommonJs ? `const ${source} = require("./${source}.js");` : `import { ${names} } from "./${source}.js";`;
    });
    const use = (name: string) => {
      const reference = isCommonJs && foreign.includes(name) ? `${sourceOf(name)}.${name}` : name;
      const { kind } = byName.get(name) as Declaration;
      return kind === "function" ? `${reference}()` : kind === "class" ? `new ${reference}()` : `${reference}.length`;
    };
    const lines = own.map(({ name, kind, uses }) => {
      const list = `[${uses.map(use)}]`;
      const code = {
        value: `const ${name} = ${list};`,
        function: `function ${name}() { return ${list}; }`,
        class: `class ${name} { field = ${list}; }`,
        deferred: `const ${name} = () => ${list};`,
      }[kind];
      return isCommonJs ? `${code} exports.${name} = ${name};` : `export ${code}`;
    });
    files[`${file}.js`] = [...(file in reexports ? [passOn(reexports[file])] : []), ...imports, ...lines].join("\n");
  }
  return files;
}

const LOADER = `
const { pathToFileURL } = require("node:url");
const entries = JSON.parse(require("node:fs").readFileSync(0));
const results = entries.map(() => "hangs");
const placeOf = (error) => /([\\w-]+\\.[cm]?js:\\d+)/.exec(error.stack)?.[1] ?? error.message;
entries.forEach((entry, place) => import(pathToFileURL(entry)).then(() => "loads", placeOf).then((result) => (results[place] = result)));
process.on("unhandledRejection", () => {}).once("beforeExit", () => console.log(JSON.stringify(results)));`;

/** For each project and each of its modules as the entry: "loads", "hangs", or the file and line that throws. */
export function loadInNode(all: readonly Files[]): Record<string, string>[] {
  const entriesOf = (files: Files) => Object.keys(files).filter((name) => name.endsWith("js"));
  // Each entry gets a copy, in which nothing has been loaded.
  const paths = all.flatMap((files) => entriesOf(files).map((entry) => join(writeProject(files), entry)));
  const output = execFileSync(process.execPath, ["--no-warnings", "-e", LOADER], { input: JSON.stringify(paths) });
  const results: string[] = JSON.parse(String(output));
  return all.map((files) => Object.fromEntries(entriesOf(files).map((entry) => [entry, results.shift() as string])));
}
