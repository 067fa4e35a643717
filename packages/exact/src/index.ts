export { buildCertificate, type CertificateCheck, checkCertificate } from "./certificate.js";
export * from "./deprecated.js";
export type { BoundOptions, PackedCycle } from "./options.js";
export { type PackOptions, type PackResult, packCycles } from "./pack.js";
export { type ProofResult, type ProofUpdate, type ProveOptions, proveOptimal } from "./prove.js";
export { BOUND_TOLERANCE } from "./rounding.js";
export { solveTiny, TINY_NODES } from "./tiny.js";
