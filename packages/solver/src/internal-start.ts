// What a default solve loads on demand, for an app to bundle with its start. It is not for users.
export { auto } from "./methods/auto.js";
