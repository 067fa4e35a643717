// The compiler options of a file, from the tsconfig.json or jsconfig.json that covers it.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { ResolverFactory } from "oxc-resolver";
import type { Packages } from "../project/packages.js";
import { memoized } from "../project/paths.js";
import { entryPoints, splitSpecifier } from "./entry-points.js";
import { readJsonc } from "./jsonc.js";
import type { EmitRules } from "./scan/types.js";

/** Those that matter here. Folders are absolute. */
export interface CompilerOptions {
  baseUrl?: string;
  outDir?: string;
  rootDir?: string;
  paths?: Record<string, string[]>;
  /** The folder of the file that set `paths`. */
  pathsBase?: string;
  customConditions?: string[];
  module?: string;
  jsx?: string;
  jsxFactory?: string;
  jsxFragmentFactory?: string;
  jsxImportSource?: string;
  reactNamespace?: string;
  importsNotUsedAsValues?: string;
  verbatimModuleSyntax?: boolean;
  preserveValueImports?: boolean;
  preserveConstEnums?: boolean;
  isolatedModules?: boolean;
  emitDecoratorMetadata?: boolean;
  strict?: boolean;
  strictNullChecks?: boolean;
}

export interface CompilerSettings {
  /** Its path, or empty if there is none. */
  config: string;
  options: CompilerOptions;
  rules: EmitRules;
  /** The bases that `extends` names, and that are neither installed nor in the workspace. */
  missingBases: string[];
}

function rulesOf(options: CompilerOptions): EmitRules {
  const keepsStatements =
    options.verbatimModuleSyntax || /^(preserve|error)$/i.test(options.importsNotUsedAsValues ?? "");
  const rootOf = (name: unknown): string | undefined => (typeof name === "string" ? name.split(".")[0] : undefined);
  const element = rootOf(options.jsxFactory) ?? rootOf(options.reactNamespace) ?? "React";
  return {
    keeps: keepsStatements ? "statements" : options.preserveValueImports ? "values" : undefined,
    decoratorMetadata: options.emitDecoratorMetadata,
    strictNullChecks: options.strictNullChecks ?? options.strict,
    keepsEnumUses: options.isolatedModules,
    keepsEnumExports: options.isolatedModules || options.preserveConstEnums,
    jsxFactories: [element, rootOf(options.jsxFragmentFactory) ?? element],
    jsxImportSource: options.jsxImportSource ?? (/^react-jsx/i.test(options.jsx ?? "") ? "react" : undefined),
  };
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export class Tsconfigs {
  /** It knows which configuration covers a file. The options are merged here, since it drops some and misses bases. */
  readonly resolver = new ResolverFactory({ tsconfig: "auto" });
  private readonly baseResolver = this.resolver.cloneWithOptions({
    extensions: [".json"],
    mainFields: ["tsconfig"],
    mainFiles: ["tsconfig"],
    conditionNames: ["node", "require", "types"],
  });

  constructor(private readonly packages: Packages) {}

  readonly of = memoized((file): CompilerSettings => this.settingsIn(this.find(file)));

  private readonly settingsIn = memoized((config): CompilerSettings => {
    const missingBases: string[] = [];
    const options = config === "" ? {} : this.merged([config], missingBases);
    return { config, options, rules: rulesOf(options), missingBases };
  });

  /** The options of the last file of a chain of `extends`. Later bases overrule earlier ones. */
  private merged(chain: readonly string[], missing: string[]): CompilerOptions {
    const config = chain[chain.length - 1];
    const { extends: bases = [], compilerOptions } = readJsonc(config);
    const inherited = [bases].flat().map((base) => {
      const path = this.baseOf(String(base), config);
      if (path === undefined) missing.push(String(base));
      return path === undefined || chain.includes(path) ? {} : this.merged([...chain, path], missing);
    });
    const own: CompilerOptions = { ...Object(compilerOptions) };
    for (const key of ["baseUrl", "outDir", "rootDir"] as const) {
      const folder = own[key];
      if (typeof folder === "string")
        own[key] = resolve(dirname(config), folder.replace(/^\$\{configDir\}/, dirname(chain[0])));
    }
    if (own.paths) own.pathsBase = dirname(config);
    const options = Object.entries(Object.assign({}, ...inherited, own));
    return Object.fromEntries(options.filter(([, value]) => value !== null));
  }

  private baseOf(base: string, config: string): string | undefined {
    const { path } = this.baseResolver.sync(dirname(config), base);
    if (path?.endsWith(".json")) return path;
    const [name, subpath] = splitSpecifier(base);
    const member = name === undefined ? undefined : this.packages.local(name, config);
    if (!member) return undefined;
    const ways = [...entryPoints(member, subpath), `${subpath}.json`, `${subpath}/tsconfig.json`];
    return ways.map((way) => join(member.folder, way)).find((each) => each.endsWith(".json") && isFile(each));
  }

  /** Empty if there is none. */
  private find(file: string): string {
    try {
      return this.resolver.findTsconfigSync(file)?.tsconfigFilePaths[0] ?? "";
    } catch (error) {
      const remedy = "Correct it, or leave its folder out with --exclude.";
      throw new InputError(`The tsconfig of ${file} cannot be read: ${(error as Error).message}. ${remedy}`);
    }
  }

  /** Whether the compiler turns the file's `import` statements into calls of `require`. */
  compilesToCommonJs(file: string): boolean {
    if (!/\.tsx?$/.test(file)) return file.endsWith(".cts");
    const format = String(this.of(file).options.module);
    if (!/^node/i.test(format)) return /^commonjs$/i.test(format);
    return this.packages.enclosing(dirname(file))[0]?.manifest.type !== "module";
  }
}
