// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { createDenseTeam } from "./dense/matrix.js";
export { searchDenseWith } from "./dense/search-dense.js";
