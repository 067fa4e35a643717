// How a table of games is recognised, for the reader of rankings. It is not for users, and may change in any release.
export * from "./games/cells.js";
export { columnPairsOf, holdsNumbers, namesWinner, type Pair, sidePairs } from "./games/column-pairs.js";
export { arcLayoutOf, type GameLayout, gameLayoutOf } from "./games/layout.js";
export * from "./games/result-values.js";
