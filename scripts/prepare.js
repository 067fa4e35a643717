// npm runs this when it installs feedarc from a git URL, and it builds the two apps there.
// pnpm runs it too, on each install in a checkout, where it has nothing to do.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "..");

/**
 * Puts the apps' dependencies in apps/node_modules, which is packed with them. The root cannot declare them: in a global
 * install from git, npm would unpack them into a folder that its own preparation is replacing, and fail at random.
 */
function installDependencies() {
  const manifests = ["batch", "dashboard"].map((app) => readFileSync(join(root, "apps", app, "package.json"), "utf8"));
  const wanted = manifests.flatMap((text) => Object.entries(JSON.parse(text).dependencies));
  const specifiers = new Set(wanted.map(([name, range]) => `${name}@${range}`));
  const flags = ["--no-save", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts"];
  const args = [`${process.env.npm_execpath}`, "install", "--prefix", join(root, "apps"), ...flags, ...specifiers];
  execFileSync(process.execPath, args, { stdio: ["ignore", 2, 2] });
}

if (process.env.npm_config_user_agent?.startsWith("npm/") && !process.env.FEEDARC_IN_SCRIPT) {
  // A global install's settings would send the build's own tools to the global folder.
  for (const setting of ["global", "location", "prefix"]) delete process.env[`npm_config_${setting}`];
  // pnpm would stop to ask before replacing the node_modules that npm has just made.
  const modules = join(root, "node_modules");
  if (!existsSync(join(modules, ".pnpm"))) rmSync(modules, { recursive: true, force: true });
  execFileSync(process.execPath, [join(root, "scripts/run.js"), "build-apps"], { stdio: "inherit" });
  installDependencies();
}
