// npm runs this when it installs feedarc from a git URL, and it builds the two apps there.
// pnpm runs it too, on each install in a checkout, where it has nothing to do.
import { existsSync, rmSync } from "node:fs";

if (process.env.npm_config_user_agent?.startsWith("npm/") && !process.env.FEEDARC_IN_SCRIPT) {
  // A global install's settings would send the build's own tools to the global folder.
  delete process.env.npm_config_global;
  delete process.env.npm_config_prefix;
  // pnpm would stop to ask before replacing the node_modules that npm has just made.
  const modules = new URL("../node_modules/", import.meta.url);
  if (!existsSync(new URL(".pnpm", modules))) rmSync(modules, { recursive: true, force: true });
  process.argv.splice(2, Infinity, "build-apps");
  await import("./run.js");
}
