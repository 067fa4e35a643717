// What `#highs` is in a browser: HiGHS with its binary inlined, so that a bundler needs no set-up. See tsup.config.ts.
import load, { type Highs } from "highs";
// @ts-expect-error: the build loads this file as bytes
import wasmBinary from "highs/runtime";

export const startHighs = (): Promise<Highs> => load({ wasmBinary, locateFile: (file) => file });
