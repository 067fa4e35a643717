// What a plain solve loads on demand, for an app to bundle with its start.
export { readFully } from "@feedarc/io-formats/internal-node";
export { auto } from "@feedarc/solver/internal-start";
export { work } from "./solve/work.js";
