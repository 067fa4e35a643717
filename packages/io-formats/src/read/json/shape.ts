import type { ReadSettings } from "../../input/settings.js";
import type { DeclaredGraph } from "../declared.js";
import type { JsonObject } from "./values.js";

/** An arc's detail is the object that the file had for it. */
export type JsonGraph = DeclaredGraph<JsonObject>;

export interface JsonShape {
  /** As a refusal lists it. */
  name: string;
  /** The `--format` that insists on this shape, where the same JSON could be another. */
  format?: string;
  /** Whether `sourceColumn` and `targetColumn` apply. */
  hasColumns?: boolean;
  /** Returns the function that reads the JSON, if it has this shape. `isNamed` says that `format` was given. */
  recognise(json: unknown, options: ReadSettings, isNamed: boolean): ((graph: JsonGraph) => void) | undefined;
}
