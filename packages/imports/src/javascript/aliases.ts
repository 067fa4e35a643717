// The names that frameworks, import maps and bundlers give to a project's folders. No configuration is run.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Node } from "oxc-parser";
import { packageIn } from "../project/packages.js";
import { memoized } from "../project/paths.js";
import { readJsonc } from "./jsonc.js";
import { mayBeDeep } from "./scan/depth.js";
import { parseFile } from "./scan/parse.js";
import { readSource } from "./scan/source.js";
import { forEachChild, keyOf, stringOf } from "./scan/tree.js";

export interface Alias {
  /** It also covers the paths below it. */
  name: string;
  /** Absolute. Absent for a name that a tool or a registry supplies. */
  path?: string;
  /** The configuration from whose text it was guessed. */
  guessedFrom?: string;
}

const BUNDLER =
  /^(?:(?:electron\.)?vite|vitest|webpack|rspack|rsbuild|rollup|vue|svelte|nuxt|astro|babel|craco)(?:\.\w+)*\.config(?:\.\w+)*\.[cm]?[jt]s$|^\.babelrc\.c?js$/;

/** The path that an expression makes of its strings, as in `path.resolve(__dirname, "src")`. */
function pathIn(node: Node, folder: string): string | undefined {
  const parts: string[] = [];
  function visit(each: Node): void {
    const text =
      each.type === "TemplateElement" ? each.value.cooked : each.type === "Literal" ? stringOf(each) : undefined;
    if (text) parts.push(text);
    forEachChild(each, visit);
  }
  visit(node);
  const path = join(folder, ...parts.map((part) => part.replace(/\/\*$/, "")));
  const exists = ["", ".ts", ".js"].some((extension) => existsSync(path + extension));
  return exists && (parts.length > 0 || node.type === "Identifier") ? path : undefined;
}

/** The literal entries under each key `alias`, as an object or as a list of `{ find, replacement }`. */
function bundlerAliases(config: string): Alias[] {
  const source = readSource(config);
  if (!source.text.includes("alias") || mayBeDeep(source.text)) return [];
  const aliases: Alias[] = [];
  function add(name: string | undefined, value: Node | undefined): void {
    const path =
      name && value && (value.type !== "Identifier" || value.name === "__dirname") && pathIn(value, dirname(config));
    if (path) aliases.push({ name: name.replace(/\/\*?$|\$$/, ""), path, guessedFrom: config });
  }
  function visit(node: Node): void {
    const isDeclared =
      node.type === "VariableDeclarator" && node.id.type === "Identifier" && /^alias(es)?$/.test(node.id.name);
    const table = isDeclared ? node.init : node.type === "Property" && keyOf(node) === "alias" ? node.value : undefined;
    for (const each of table?.type === "ObjectExpression" ? table.properties : []) {
      if (each.type === "Property") add(keyOf(each), each.value);
    }
    for (const each of table?.type === "ArrayExpression" ? table.elements : []) {
      const fields =
        each?.type === "ObjectExpression" ? each.properties.filter((field) => field.type === "Property") : [];
      const field = (key: string): Node | undefined => fields.find((one) => keyOf(one) === key)?.value;
      add(stringOf(field("find")), field("replacement"));
    }
    forEachChild(node, visit);
  }
  visit(parseFile({ path: config, rules: {}, countsTypes: false }, source, "code").result.program);
  return aliases;
}

function importMap(file: string): Alias[] {
  const { imports, importMap: other } = readJsonc(file);
  const linked = typeof other === "string" ? resolve(dirname(file), other) : file;
  if (!imports) return /deno\.jsonc?$/.test(linked) || !existsSync(linked) ? [] : importMap(linked);
  return Object.entries(imports).map(([name, target]) => ({
    name: name.replace(/\/$/, ""),
    path: /^[./]/.test(String(target)) ? join(dirname(file), String(target)) : undefined,
  }));
}

function conventions(folder: string, names: readonly string[]): Alias[] {
  const { dependencies, devDependencies } = packageIn(folder)?.manifest ?? {};
  const uses = (name: string): boolean => name in Object(dependencies) || name in Object(devDependencies);
  const has = (config: string): boolean => names.some((name) => name.startsWith(config));
  const at = (way: string, ...aliases: string[]): Alias[] => aliases.map((name) => ({ name, path: join(folder, way) }));
  const supplied = (...aliases: string[]): Alias[] => aliases.map((name) => ({ name }));
  const aliases: Alias[] = [];
  if (has("svelte.config.") || uses("@sveltejs/kit")) {
    aliases.push(...at("src/lib", "$lib"), ...supplied("$app", "$env", "$service-worker"));
  }
  if (has("nuxt.config.")) {
    aliases.push(...["app", "src", "."].flatMap((way) => at(way, "~", "@")), ...at(".", "~~", "@@"));
    aliases.push(...at("shared", "#shared"), ...supplied("#app", "#imports", "#components", "#build"));
  }
  if (uses("@vue/cli-service")) aliases.push(...at("src", "@"));
  return aliases;
}

const longestFirst = (aliases: Alias[]): Alias[] => aliases.sort((one, other) => other.name.length - one.name.length);

/** The path that the alias makes of a specifier, `true` if a tool supplies it, and undefined if it does not apply. */
export function applyAlias({ name, path }: Alias, specifier: string): string | true | undefined {
  if (specifier !== name && !specifier.startsWith(`${name}/`)) return undefined;
  return path === undefined || join(path, specifier.slice(name.length));
}

export const givenAliases = (given: ReadonlyMap<string, string>): Alias[] =>
  longestFirst(Array.from(given, ([name, path]) => ({ name, path })));

/** Gives the aliases in force in a folder, the nearest first. None comes from above `top`. */
export function aliasFinder(top: string): (folder: string) => Alias[] {
  const aliasesIn = memoized((folder): Alias[] => {
    const outer = folder === top || dirname(folder) === folder ? [] : aliasesIn(dirname(folder));
    let own: Alias[];
    try {
      const names = readdirSync(folder).sort();
      const read = (pattern: RegExp, reader: (file: string) => Alias[]): Alias[] =>
        names.filter((name) => pattern.test(name)).flatMap((name) => reader(join(folder, name)));
      own = [...read(/^deno\.jsonc?$/, importMap), ...read(BUNDLER, bundlerAliases), ...conventions(folder, names)];
    } catch {
      // The imports that needed them are then reported as unread.
      own = [];
    }
    return own.length > 0 ? [...longestFirst(own), ...outer] : outer;
  });
  return aliasesIn;
}
