export { modelR, referenceModelR } from "./model.js";
