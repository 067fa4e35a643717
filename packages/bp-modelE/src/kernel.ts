import bytes, { type Exports } from "../assembly/update.wasm";
import type { Engine, EngineShape } from "./engine.js";
import { createWorkspace, tablesOf, type Workspace } from "./layout.js";

/** Makes the visits `from .. to - 1`, and returns the largest change of a message. */
export type Update = (from: number, to: number) => number;

let compiled: Promise<WebAssembly.Module> | undefined;

/** The kernel for one thread of a workspace. Threads count from 0. */
export async function loadKernel({ memory, shape, layout }: Workspace, thread: number): Promise<Update> {
  compiled ??= WebAssembly.compile(bytes);
  const instance = await WebAssembly.instantiate(await compiled, { env: { memory } });
  const kernel = instance.exports as unknown as Exports;
  const { rowBytes, constants, messages, starts, inbox, outbox, isSource, floors, ratios, logNorms } = layout;
  const tables = [constants, messages, starts, inbox, outbox, isSource, floors, ratios, logNorms] as const;
  kernel.configure(
    rowBytes,
    shape.damping,
    ...tables,
    layout.meanLevels,
    layout.scratch + thread * layout.scratchBytes,
  );
  return shape.single ? kernel.update32 : kernel.update64;
}

export async function kernelEngine(shape: EngineShape): Promise<Engine> {
  const workspace = createWorkspace(shape, 1);
  const update = await loadKernel(workspace, 0);
  return { tables: tablesOf(workspace), run: (phaseEnds) => update(0, phaseEnds[phaseEnds.length - 1]), dispose() {} };
}
