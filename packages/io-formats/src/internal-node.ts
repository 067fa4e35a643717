// Plumbing that needs files. It is not for users, and may change in any release.
export { readFile, readTable } from "./files/read.js";
