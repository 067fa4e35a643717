// Reading results without loading the solver. It is not for users, and may change in any release.
export { resultOfJson } from "./parse-result.js";
