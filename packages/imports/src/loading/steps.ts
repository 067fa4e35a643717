// What modules do while they load, in any language: they load others, set names and read them.
import type { Crash } from "../model.js";

/** Runs a module, unless it has been started. */
export interface Load {
  type: "load";
  module: string;
  line: number;
  /** Waits for the module and all that it imports, and so never returns on a cycle. `name` is what is reported. */
  awaits?: Pick<Read, "name" | "conditional">;
}

/** A `slot` is any text that no other variable of the project shares. Only the steps of one module may set it. */
export interface Assign {
  type: "set";
  slot: string;
  /** It is set only if this other slot is set already, as a copy is. */
  copyOf?: string;
}

/** Fails if the slot is not set yet. A slot that no step sets, such as a hoisted function's, never fails. */
export interface Read extends Pick<Crash, "file" | "line" | "name" | "effect" | "conditional" | "calledFrom"> {
  type: "read";
  slot: string;
  /** It goes through an import, so a cycle is to blame even where the module reads a slot of its own. */
  isImported?: true;
}

/** At `pause`, a top-level `await`, the module and those that import it stand back until all others have run. */
export type Step = Load | Assign | Read | { type: "pause" };

export interface ModuleSteps {
  /** In the order in which they run, with calls unfolded. A module on no cycle needs only its loads. */
  steps: readonly Step[];
  /** What runs first when this module is the entry, as the packages around a Python module do. */
  parents?: readonly string[];
  /** What it may load after it has loaded. Each is one more entry, once a named entry has run. */
  later?: readonly string[];
}

/** By module id. */
export type LoadModel = ReadonlyMap<string, ModuleSteps>;
