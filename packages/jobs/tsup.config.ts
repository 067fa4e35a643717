import { libraryBuild } from "@feedarc/config/tsup";

const build = libraryBuild();

export default { ...build, entry: { ...build.entry, paper: "src/paper/main.ts" } };
