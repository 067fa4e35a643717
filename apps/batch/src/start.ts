// What most commands run. The build puts all that this file reaches in one chunk: see `appWithLibraryBuild`.
export * from "@feedarc/commands/start";
export { runAnyCommand } from "./all-commands.js";
