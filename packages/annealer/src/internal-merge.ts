// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { annealAndMerge } from "./merge/campaign.js";
export { mergeAll, mergeAllNow, mergeOrders } from "./merge/merge.js";
