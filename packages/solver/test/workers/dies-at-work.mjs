// A solver thread that ends in the middle of its third job for a team, or of any task of its own.
import "../../dist/solver-worker.js";

const { Instance } = WebAssembly;
let jobs = 0;
WebAssembly.Instance = class {
  constructor(module, imports) {
    const { exports } = new Instance(module, imports);
    this.exports = { ...exports, doJob: (...job) => (++jobs === 3 ? process.exit(9) : exports.doJob(...job)) };
  }
};
