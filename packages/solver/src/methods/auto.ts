import { boundAndProve, proveAll, proveEasyParts } from "./bounding.js";
import { annealBriefly, packBriefly, solveTinyParts } from "./first-answer.js";
import type { Search } from "./method.js";
import { annealAgain, search } from "./searching.js";

export const auto: Search = async (lane, parts, options) => {
  await solveTinyParts(lane, parts, options);
  await annealBriefly(lane, parts, options);
  await packBriefly(lane, parts, options);
  if (lane.budget.left === 0) return;
  await proveEasyParts(lane, parts, options);
  await annealAgain(lane, parts, options);
  await lane.fork([
    { turn: 0.4, work: (bounds) => boundAndProve(bounds, parts, options) },
    { turn: 1, work: (searches) => search(searches, parts, options) },
  ]);
};

export const annealOnly: Search = async (lane, parts, options) => {
  await annealBriefly(lane, parts, options);
  await packBriefly(lane, parts, options);
  await search(lane, parts, options);
};

export const exactOnly: Search = async (lane, parts, options) => {
  await solveTinyParts(lane, parts, options);
  await annealBriefly(lane, parts, options);
  await packBriefly(lane, parts, options);
  await annealAgain(lane, parts, options);
  await proveAll(lane, parts, options);
};
