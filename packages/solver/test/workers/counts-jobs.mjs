// A solver thread that says when it has done a job for a team.
import { BroadcastChannel } from "node:worker_threads";
import "../../dist/solver-worker.js";

const { Instance } = WebAssembly;
const channel = new BroadcastChannel("jobs");
WebAssembly.Instance = class {
  constructor(module, imports) {
    const { exports } = new Instance(module, imports);
    const doJob = (step, job, member) => {
      if (member > 0) channel.postMessage(member);
      exports.doJob(step, job, member);
    };
    this.exports = { ...exports, doJob };
  }
};
