// Declaring and checking options, for feedarc's own packages. It is not for users, and may change in any release.
export { checkOptions, faultOfValue } from "./options/check.js";
export {
  type Declarations,
  describeRange,
  fitsRange,
  flagOf,
  type NumberRange,
  type OptionDeclaration,
  omitOptions,
  pickOptions,
  recordOptions,
  withDefaults,
} from "./options/declaration.js";
export { CHOOSE_OPTIONS, GRAPH_OPTIONS, RUN_OPTIONS } from "./options/shared.js";
