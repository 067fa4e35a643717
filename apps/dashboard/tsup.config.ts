import { appBuild } from "@feedarc/config/tsup";

export default appBuild();
