// Plumbing that needs files. It is not for users, and may change in any release.
export { readFile, readFully, readNodeTable, readTable } from "./files/read.js";
