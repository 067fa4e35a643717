import { appBuild } from "@feedarc/config/tsup";

// The queue and the reader of sources run in `feedarc`, never here.
export default { ...appBuild(), entry: { main: "src/main.ts" }, external: ["bullmq", "ioredis", /^oxc-/] };
