import { shown } from "../printable.js";
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from "./numbers.js";
import type { Report } from "./report.js";
import type { ReadSettings } from "./settings.js";

/** Stands for the weight of an arc that has none. */
export const NO_WEIGHT = Number.NaN;

/** Reads and checks weights, and remembers what the file offers. */
export class Weights {
  readonly wanted: boolean;
  /** Whether missing or faulty weights are an error. */
  readonly required: boolean;
  /** The first fault in weights that are not required. */
  fault: string | undefined;
  /** How to use the weights that the file was seen to have, if it has any. */
  offer: string | undefined;
  /** The names of the arcs' attributes. */
  readonly attributes = new Set<string>();
  mark: DecimalMark;
  /** Only the arcs that conditions choose need a valid weight. Until then, the weight -n stands for the nth of these faults. */
  private readonly postponed: { cause: string; remedy: string; line: number; unit: string }[] = [];

  constructor(
    private readonly options: ReadSettings,
    private readonly report: Report,
  ) {
    this.required = options.weighted === true || options.weight !== undefined;
    this.wanted = this.required || options.keepWeights === true;
    this.mark = options.decimal;
  }

  /** Settles the decimal mark from a table's first values. Semicolons between columns suggest decimal commas. */
  learnMark(texts: string[], semicolons: boolean): void {
    this.mark ??= decimalMarkOf(texts);
    const doubtful = texts.find(isAmbiguous);
    if (this.mark || !this.wanted || !semicolons || doubtful === undefined) return;
    this.mark = doubtful.includes(",") ? "comma" : "point";
    this.report.assume(
      "decimal-mark",
      `read ${doubtful} as a fraction. If it is in thousands, set the decimal mark with --decimal.`,
    );
  }

  /** The weight in a format's one unnamed place for it. */
  own(text: string | undefined): number {
    if (text === undefined) return NO_WEIGHT;
    if (!this.wanted) {
      this.offer ??= "--weighted";
      return NO_WEIGHT;
    }
    const { weight } = this.options;
    if (weight === undefined || /^(weight|value)$/i.test(weight)) return this.parse(text);
    throw this.report.error(`this format has no weights named ${shown(weight)}. Use --weighted for its own.`, 0);
  }

  parse(value: unknown): number {
    const text = typeof value === "object" ? JSON.stringify(value) : String(value).trim();
    if (!this.mark && text.includes(",") && isAmbiguous(text)) {
      return this.reject(
        `the weight ${text} is ambiguous`,
        "Pass --decimal comma for a fraction, or --decimal point for thousands.",
      );
    }
    const weight = typeof value === "number" ? value : parseNumber(text, this.mark);
    if (weight >= 0 && weight < Number.POSITIVE_INFINITY) return Math.abs(weight);
    if (text === "") return this.reject("the weight is missing", "Fill it in, or read the file without weights.");
    const otherMark = !Number.isNaN(parseNumber(text)) && `not written with a decimal ${this.mark}, as the others are`;
    const fault = weight < 0 ? "negative" : weight > 0 ? "not finite" : otherMark || "not a number";
    return this.reject(`the weight ${shown(text)} is ${fault}`, "Weights are finite numbers, 0 or more.");
  }

  get hasPostponedFaults(): boolean {
    return this.postponed.length > 0;
  }

  /** Throws the first postponed fault among the weights of the arcs that were chosen. */
  checkChosen(weights: Float64Array | undefined): void {
    const mark = this.hasPostponedFaults ? weights?.find((weight) => weight < 0) : undefined;
    if (mark === undefined) return;
    const { cause, remedy, line, unit } = this.postponed[-mark - 1];
    this.report.unit = unit;
    throw this.report.error(`${cause}. ${remedy}`, line);
  }

  reject(cause: string, remedy: string): number {
    if (this.required && [this.options.where ?? []].flat().length === 0) throw this.report.error(`${cause}. ${remedy}`);
    if (this.required) return -this.postponed.push({ cause, remedy, line: this.report.line, unit: this.report.unit });
    this.fault ??= cause;
    return NO_WEIGHT;
  }
}
