// Whether a member makes any use of a dependency. Any mention counts, so that "unused" is never said wrongly.
import { basename } from "node:path";
import { JAVASCRIPT } from "../languages.js";
import { ProjectFiles } from "../project/files.js";
import type { Package } from "../project/packages.js";
import { isWithin } from "../project/paths.js";
import { readText } from "../project/text.js";

/** Sources, and the styles, pages and settings that can name a package too. */
const EXTENSIONS = [...JAVASCRIPT.extensions, "mdx", "html", "css", "scss", "sass", "less", "json", "jsonc", "ya?ml"];
const CAN_MENTION = new RegExp(`(\\.(${EXTENSIONS.join("|")})|^\\.\\w+rc)$`);
const NO_USE = /^(package(-lock)?\.json|pnpm-(lock|workspace)\.yaml)$/;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function commandsOf({ name = "", manifest: { bin } }: Package): string[] {
  return typeof bin === "string" ? [name.replace(/.*\//, "")] : Object.keys(Object(bin));
}

/** Of the `wanted`, by the names under which the member declares them: those that nothing in it mentions. */
export function unusedBy(
  member: Package,
  wanted: ReadonlyMap<string, Package>,
  members: readonly Package[],
): Set<string> {
  const unused = new Set(wanted.keys());
  const look = (text: string): void => {
    for (const name of unused) {
      if (new RegExp(`(["'\`~]|node_modules/|^\\s*(-|\\w+:) )${escaped(name)}(["'\`/?]|$)`, "m").test(text))
        unused.delete(name);
    }
  };
  const settings = Object.entries(member.manifest).filter(([field]) => !/dependencies/i.test(field));
  look(JSON.stringify(settings));
  const words = new Set(JSON.stringify(member.manifest.scripts ?? "").split(/[\s"'\\&|;=]+/));
  for (const [name, other] of wanted)
    if ([name, ...commandsOf(other)].some((word) => words.has(word))) unused.delete(name);

  const inner = members.filter((other) => other !== member && isWithin(member.folder, other.folder));
  const canMention = (path: string): boolean =>
    CAN_MENTION.test(basename(path)) &&
    !NO_USE.test(basename(path)) &&
    !inner.some(({ folder }) => isWithin(folder, path));
  for (const path of new ProjectFiles(member.folder, [member.folder], []).list(canMention)) {
    if (unused.size > 0) look(readText(path));
  }
  return unused;
}
