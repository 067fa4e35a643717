// The compiler options of a file, from the tsconfig.json or jsconfig.json that covers it.
import { InputError } from "@feedarc/graph-core";
import { ResolverFactory, type TsconfigCompilerOptions, type TsconfigResult } from "oxc-resolver";
import { readText } from "../scan/source.js";
import type { EmitRules } from "../scan/types.js";
import { memoized } from "./paths.js";

export interface CompilerSettings {
  options: TsconfigCompilerOptions;
  rules: EmitRules;
  rootDir?: string;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g;

function settingsOf(found: TsconfigResult | null): CompilerSettings {
  const options = found?.tsconfig.compilerOptions ?? {};
  // The resolver merges only the options that it knows. The others are looked up along the files that it read.
  const texts = (found?.tsconfigFilePaths ?? []).map((path) => readText(path).replace(STRING_OR_COMMENT, "$1"));
  const lookUp = (name: string): string | undefined =>
    new RegExp(`"${name}"\\s*:\\s*"?([^",}\\s]*)`).exec(texts.join("\n"))?.[1];

  const keepsStatements =
    options.verbatimModuleSyntax || /^(preserve|error)$/i.test(options.importsNotUsedAsValues ?? "");
  const isIsolated = lookUp("isolatedModules") === "true";
  const isAutomatic = /^react-jsx/i.test(options.jsx ?? "") || options.jsxImportSource !== undefined;
  const [element, fragment] = [options.jsxFactory, options.jsxFragmentFactory].map((name) => name?.split(".")[0]);
  const rules: EmitRules = {
    keeps: keepsStatements ? "statements" : options.preserveValueImports ? "values" : undefined,
    decoratorMetadata: options.emitDecoratorMetadata,
    strictNullChecks: options.strictNullChecks ?? options.strict,
    keepsEnumUses: isIsolated,
    keepsEnumExports: isIsolated || lookUp("preserveConstEnums") === "true",
    jsxFactories: isAutomatic ? undefined : [element ?? "React", fragment ?? element ?? "React"],
  };
  return { options, rules, rootDir: lookUp("rootDir")?.replace(/^\.\/|\/$/g, "") };
}

export class Tsconfigs {
  readonly resolver = new ResolverFactory({ tsconfig: "auto" });
  private readonly byConfig = new Map<string | undefined, CompilerSettings>();

  readonly of = memoized((file): CompilerSettings => {
    const found = this.find(file);
    const key = found?.tsconfigFilePaths[0];
    const settings = this.byConfig.get(key) ?? settingsOf(found);
    this.byConfig.set(key, settings);
    return settings;
  });

  private find(file: string): TsconfigResult | null {
    try {
      return this.resolver.findTsconfigSync(file);
    } catch (error) {
      const remedy = "Correct it, or leave its folder out with --exclude.";
      throw new InputError(`The tsconfig of ${file} cannot be read: ${(error as Error).message}. ${remedy}`);
    }
  }
}
