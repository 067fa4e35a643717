import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "@feedarc/graph-core";

const PER_FOLDER = 50;
const IMPORTS_EACH = 5;

/**
 * Writes a TypeScript project in layered folders, each with a barrel. Modules import earlier ones and the barrels
 * of earlier folders, and one in ten imports its own folder's barrel, which closes a cycle.
 */
export function writeSyntheticProject(root: string, modules: number): void {
  const random = new Random(1);
  for (let first = 0; first < modules; first += PER_FOLDER) {
    const folder = join(root, `f${first / PER_FOLDER}`);
    mkdirSync(folder, { recursive: true });
    const members = Array.from({ length: PER_FOLDER - 1 }, (_, place) => first + place);
    writeFileSync(join(folder, "index.ts"), members.map((member) => `export * from "./m${member}";\n`).join(""));
    for (const member of members) {
      const drawn = Array.from({ length: member === 0 ? 0 : IMPORTS_EACH }, () => {
        return member - 1 - random.below(Math.min(member, 4 * PER_FOLDER));
      });
      const used = [...new Set(drawn)].filter((other) => other % PER_FOLDER < PER_FOLDER - 1);
      const imports = used.map((other) => {
        const from = other < first ? `../f${Math.floor(other / PER_FOLDER)}` : member % 10 === 9 ? "." : `./m${other}`;
        return `import { run${other}, Shape${other} } from "${from}";\n`;
      });
      const calls = used.map((other) => `  total += run${other}({ size: total } as Shape${other});\n`);
      const own = `export interface Shape${member} { size: number }\nexport function run${member}(shape: Shape${member}) {\n`;
      const body = `  let total = shape.size;\n${calls.join("")}  return total;\n}\n`;
      writeFileSync(join(folder, `m${member}.ts`), imports.join("") + own + body);
    }
  }
}
