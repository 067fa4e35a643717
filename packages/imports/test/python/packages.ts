// Seeded small packages in which every name exists, so that only a cycle can make an import fail.
import { Random } from "@feedarc/graph-core";

const FILES = ["top/__init__", "top/a", "top/b", "top/sub/__init__", "top/sub/c", "top/sub/d", "solo"];
const dottedOf = (file: string): string => file.replace("/__init__", "").replaceAll("/", ".");

/** Long enough to be outlined, with all that could mislead that. */
const PADDING = `def padding(a=")", b='#'):\n    """\n>>> import solo\n${"def no(): ...\n".repeat(150)}"""\n    return [\n1, '\\'']`;

export function randomPackage(seed: number): Record<string, string> {
  const random = new Random(seed);
  const below = (count: number): number => random.uint32() % count;
  const pick = <Item>(items: Item[]): Item => items[below(items.length)];

  function relative(from: string, to: string): string {
    const [own, other] = [from.split("/").slice(0, -1), dottedOf(to).split(".")];
    let shared = 0;
    while (shared < own.length && own[shared] === other[shared]) shared++;
    return shared === 0 ? dottedOf(to) : ".".repeat(1 + own.length - shared) + other.slice(shared).join(".");
  }

  /** An import, and an expression that reads the target's class through it. */
  function importOf(from: number, to: number, alias: string): [string, string] {
    const [dotted, name] = [dottedOf(FILES[to]), `Class${to}`];
    const [, parent, child] = /^(.*)\.(\w+)$/.exec(dotted) ?? [];
    return pick<[string, string]>([
      [`from ${dotted} import ${name} as ${alias}`, alias],
      [`from ${relative(FILES[from], FILES[to])} import (${name},)`, name],
      [`import ${dotted}`, `${dotted}.${name}`],
      [`import os, ${dotted} as ${alias}`, `${alias}.${name}`],
      [parent ? `from ${parent} import ${child} as ${alias}` : `import ${dotted} as ${alias}`, `${alias}.${name}`],
    ]);
  }

  function usage(from: number, place: number): string {
    const to = (from + 1 + below(FILES.length - 1)) % FILES.length;
    const [statement, value] = importOf(from, to, `_alias${place}`);
    const own = `_own${place}`;
    return pick([
      statement,
      `${statement}\n${own} = [${value}]`,
      `${statement}\nclass ${own}(${value}): pass`,
      `${statement}\ndef ${own}(): return ${value}`,
      `${statement}\ndef ${own}(x=${value}): pass`,
      `${statement}\ndef ${own}(x: ${value}): pass`,
      `${statement}\ndef ${own}():\n    return ${value}\n${own}()`,
      `def ${own}():\n    ${statement}\n    return ${value}`,
      `def ${own}():\n    ${statement}\n    return ${value}\n${own}()`,
      `class ${own}:\n    def __init__(self):\n        ${statement}\n${own}()`,
      `import typing\nif typing.TYPE_CHECKING:\n    ${statement}`,
      `from ${dottedOf(FILES[to])} import *`,
    ]);
  }

  return Object.fromEntries(
    FILES.map((file, number) => {
      const parts = Array.from({ length: below(3) }, (_, place) => usage(number, place));
      const future = below(4) === 0 ? "from __future__ import annotations\n" : "";
      const all = random.shuffle([...parts, `class Class${number}: pass`, below(3) === 0 ? PADDING : ""]);
      return [`${file}.py`, `${future}${all.join("\n")}\n`];
    }),
  );
}
