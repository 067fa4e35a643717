export type { Cell } from "@feedarc/io-formats";
export { formatArc, formatArcDetails, LONGEST_NAME } from "./arc-text.js";
export { addDeclaredOptions, declarationOf, declaredFlag } from "./declared-flags.js";
export { EXIT } from "./exit-codes.js";
export {
  addInputOptions,
  GRAPH_ARGUMENT,
  hasInputBeyond,
  type InputFlags,
  inputRecord,
  mergedInput,
  recordedInput,
} from "./input.js";
export { interruptSignal } from "./interrupt.js";
export { formatJson, jsonPieces } from "./json.js";
export { chooseProblem, type LoadedInput, loadGraph, loadInput, readSource, type Source } from "./load.js";
export { listOf, type NumberRange, realNumber, repeated, wholeNumber } from "./numbers.js";
export { withOriginalColumns } from "./original-columns.js";
export {
  addOutputOptions,
  checkOutputs,
  jsonOption,
  type OutputFlags,
  outputOption,
  type Report,
  writeReport,
} from "./output.js";
export { checkOutputPaths, hasExtension, statusOf } from "./output-paths.js";
export { printData, printJson } from "./print.js";
export { addExamples, runProgram } from "./program.js";
export { PHASES } from "./progress-line.js";
export { addProgressOptions, createReporter, type ProgressFlags, quietOption, type Reporter } from "./reporter.js";
export { readResult, readStored } from "./result-file.js";
export { checkSolveFiles, writeSolveFiles } from "./solve-files.js";
export { addSolverOptions, type SolverFlags, seedOption, threadsOption } from "./solver-flags.js";
export { idsForLabels, solverOptions } from "./solver-options.js";
export { BOUND_KINDS, describeGap, formatSummary, graphFact, STOPS, summaryFacts } from "./summary.js";
export { formatFacts, formatTable, type Table } from "./table.js";
export { counted, formatNumber, formatSeconds, formatShare, shortName } from "./text.js";
