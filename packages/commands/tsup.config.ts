import { libraryBuild } from "@feedarc/config/tsup";

export default libraryBuild();
