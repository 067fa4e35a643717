import { cpSync } from "node:fs";
import { appBuild } from "@feedarc/config/tsup";

/** Job files and their notes share the folder with the example graphs. */
const isGraph = (path: string) => path.endsWith("examples") || /examples[\\/][^\\/]+\.(csv|gml|dot|txt)$/.test(path);

export default {
  ...appBuild(),
  onSuccess: async () => cpSync("../../examples", "dist/examples", { recursive: true, filter: isGraph }),
};
