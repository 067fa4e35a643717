// What most commands run. The build puts all that this file reaches in one chunk: see `appWithLibraryBuild`.
export { runProgram } from "@feedarc/cli-kit";
export { runSolve } from "@feedarc/cli-kit/solve";
export { readGraph } from "@feedarc/io-formats/node";
export { auto } from "@feedarc/solver/internal-start";
export { COMMAND_GROUPS } from "./command-table.js";
