import { appWithLibraryBuild } from "@feedarc/config/tsup";

export default appWithLibraryBuild();
