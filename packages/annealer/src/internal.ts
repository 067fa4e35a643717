// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { firstOrdering } from "./search.js";
export { annealFrom } from "./tuned/anneal.js";
export { annealNow, greedyOrder } from "./tuned/anneal-now.js";
export { createTeam } from "./tuned/team.js";
