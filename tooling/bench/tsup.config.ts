import { appBuild } from "@feedarc/config/tsup";

const build = appBuild();
const { cli: _, ...workers } = build.entry as Record<string, string>;

export default { ...build, entry: { ...workers, main: "src/main.ts" } };
