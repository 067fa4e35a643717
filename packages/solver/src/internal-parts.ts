// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { type Component, finiteCost, isTiny, minimalSetOf, partsOf, solvePart } from "./parts.js";
