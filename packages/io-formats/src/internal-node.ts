// Plumbing that needs files. It is not for users, and may change in any release.
export { readFile, readFully, readTable } from "./files/read.js";
