import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { statusOf } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { showable } from "../text/names.js";
import { pageOf } from "./pages.js";
import type { FileRow, Page, Range } from "./protocol.js";

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new InputError(`Cannot list ${folder} (${(error as NodeJS.ErrnoException).code}). Choose another folder.`);
  }
}

/** The parent, the folders, then the files. Hidden ones show only for a query that starts with a dot. */
export function listFolder(folder: string, range: Range, withParent: boolean): Page<FileRow> {
  const query = range.query.toLowerCase();
  const { compare } = new Intl.Collator("en", { numeric: true });
  const names = entriesOf(folder)
    .filter(({ name }) => name.toLowerCase().includes(query) && (query.startsWith(".") || !name.startsWith(".")))
    .sort((a, b) => +b.isDirectory() - +a.isDirectory() || compare(a.name, b.name))
    .map(({ name }) => name);
  if (withParent && !query && dirname(folder) !== folder) names.unshift("..");
  return pageOf(names, range, (name) => {
    const path = join(folder, name);
    const status = statusOf(path);
    return { name: showable(name), path, bytes: status?.isDirectory() ? undefined : (status?.size ?? 0) };
  });
}
