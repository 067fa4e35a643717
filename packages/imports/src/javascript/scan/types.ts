// What the scan of one file takes and gives. Both cross between threads.
import type { ImportKind } from "../../model.js";

/** The compiler options that decide which imports reach the JavaScript. */
export interface EmitRules {
  /** Which statements stay although no value of theirs is used: all that lack a leading `type`, or those naming a value. */
  keeps?: "statements" | "values";
  decoratorMetadata?: boolean;
  strictNullChecks?: boolean;
  /** Whether the use of a const enum keeps its import, and whether its re-export does. */
  keepsEnumUses?: boolean;
  keepsEnumExports?: boolean;
  /** The names that JSX calls, unless the runtime is imported automatically. */
  jsxFactories?: [element: string, fragment: string];
  /** The package from which JSX imports its runtime, if it does. */
  jsxImportSource?: string;
}

export interface ScanJob {
  path: string;
  rules: EmitRules;
  /** Whether the names that are taken only as types matter. */
  countsTypes: boolean;
}

/** An import, before its specifier is resolved. */
export interface Site {
  specifier: string;
  /** In the text that was parsed. */
  offset: number;
  line: number;
  kind: ImportKind;
  /** The path is made at run time. `specifier` is then its fixed ending, if it has one. */
  isComputed?: true;
  /** The patterns of an `import.meta.glob`. */
  patterns?: string[];
  /** Of a call: its length, which tells it from a longer call that starts at the same place. */
  callLength?: number;
  /** The compiler adds it. */
  isImplicit?: true;
  isRequire: boolean;
  names: string[];
  defaultAs?: string;
  reexport: boolean;
  /** If present, the compiler drops the import unless one of these names turns out to be a value. */
  needs?: Need[];
}

export interface Need {
  name: string;
  /** Whether a const enum counts as a value. */
  enumCounts: boolean;
  /** It only gives its members to another enum, and the compiler copies those. */
  isCopied?: boolean;
}

export type Meaning = "value" | "type" | "enum" | "const-enum";

/** A module's own declaration, or a name that it takes from the site with this number. */
export type Export = Meaning | { site: number; name: string; isType?: boolean };

export interface Scan {
  sites: Site[];
  exports: Map<string, Export>;
  /** The sites whose names are all exported again. */
  stars: number[];
  /** It is nested too deeply for an ordinary stack. */
  isDeep?: true;
  error?: { line: number; message: string };
}
