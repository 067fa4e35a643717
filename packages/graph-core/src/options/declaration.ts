// An option is declared once. Its check, flag, help, job schema and place in a result all derive from the declaration.

export interface NumberRange {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
}

export interface OptionDeclaration extends NumberRange {
  /** A `file` is a path on the command line and that file's data in a library. `code` is for libraries alone. */
  type: "switch" | "whole" | "number" | "text" | "choice" | "file" | "code";
  /** The flag's help. The default is appended to it. An option without help has no flag. */
  help?: string;
  /** What the help calls the flag's value: `seconds` gives `--time-limit <seconds>`. */
  value?: string;
  choices?: readonly string[];
  default?: string | number | boolean | readonly number[];
  /** The values of the option `method` that take this option. All of them, if absent. */
  methods?: readonly string[];
  /** The flag may be repeated, and a library takes one value or a list. */
  repeatable?: boolean;
  /** It names nodes. A library takes one name, or any collection of names, and a name may be a number. */
  namesNodes?: boolean;
  /** A library also takes a function, which a result cannot record. */
  orFunction?: boolean;
  /** The flag takes numbers with commas between them, and a library takes one number or a list. */
  list?: boolean;
  /** The help of a switch's `--no-` flag, if it has one. */
  negation?: string;
  /** The flag's heading in the help, such as `Search:`. */
  group?: string;
  /** False if a result need not record it, because it does not change the answer or has a field of its own. */
  recorded?: false;
  /** Limits that only the flag has. */
  flagRange?: NumberRange;
}

/** A declaration for each option of a function. */
export type Declarations<Options = Record<string, unknown>> = {
  readonly [Name in keyof Required<Options>]: OptionDeclaration;
};

/** `timeLimit` as `--time-limit`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

type NumberDeclaration = NumberRange & Pick<OptionDeclaration, "type">;

/** Whether a value is a number of the declared kind and range. */
export function fitsRange(value: unknown, declaration: NumberDeclaration): value is number {
  const { type, min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = declaration;
  if (typeof value !== "number" || (type === "whole" && !Number.isSafeInteger(value))) return false;
  return value >= min && value <= max && value > above && value < below;
}

/** "a whole number, at least 1 and at most 8". */
export function describeRange({ type, min, above, max, below }: NumberDeclaration): string {
  const limits = Object.entries({ "at least": min, above, "at most": max, below })
    .filter(([, limit]) => limit !== undefined)
    .map(([words, limit]) => `${words} ${limit}`);
  return `${type === "whole" ? "a whole number" : "a number"}${limits.length > 0 ? `, ${limits.join(" and ")}` : ""}`;
}

/** The declared options that have a value, out of any others. */
export function pickOptions<Options>(declarations: Declarations<Options>, options: object): Options {
  const given = Object.entries(options).filter(([name, value]) => Object.hasOwn(declarations, name) && value != null);
  return Object.fromEntries(given) as Options;
}

/** The options that are not among the declared ones. */
export function omitOptions<Options extends object, Declared extends object>(
  declarations: Declared,
  options: Options,
): Omit<Options, keyof Declared> {
  const others = Object.entries(options).filter(([name]) => !Object.hasOwn(declarations, name));
  return Object.fromEntries(others) as Omit<Options, keyof Declared>;
}

type Defaulted<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends { default: unknown } ? Name : never;
}[keyof Declared];

/** The options, with the declared default for each that is not given. */
export function withDefaults<Declared extends Declarations, Options extends object>(
  declarations: Declared,
  options: Options,
): Options & Required<Pick<Options, Defaulted<Declared> & keyof Options>> {
  const filled = { ...options } as Record<string, unknown>;
  for (const [name, declaration] of Object.entries(declarations)) {
    if (declaration.default !== undefined) filled[name] ??= declaration.default;
  }
  return filled as ReturnType<typeof withDefaults<Declared, Options>>;
}

/** The plain options that were given, as a result records them. */
export function recordOptions(declarations: Declarations, options: object): Record<string, unknown> {
  const given = options as Record<string, unknown>;
  const record: Record<string, unknown> = {};
  for (const name in declarations) {
    const value = given[name];
    if (value === undefined || typeof value === "function") continue;
    const { type, recorded } = declarations[name];
    if (recorded === false || type === "file" || type === "code") continue;
    record[name] = value instanceof RegExp ? String(value) : value;
  }
  return record;
}
