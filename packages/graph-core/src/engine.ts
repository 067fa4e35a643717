// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.

export {
  dismissTeam,
  followTeam,
  retireTeam,
  type Team,
  type TeamExports,
  TeamLeader,
  teamFor,
  withTeam,
} from "./kernels/team.js";
export { membersOf, surveyWeights, weighOrder } from "./kernels/weighing.js";
export { type ArenaExports, type Kernel, Workspace, withKernel } from "./kernels/workspace.js";
export { MinHeap } from "./min-heap.js";
