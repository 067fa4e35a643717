import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findCrashes } from "../../src/node.js";
import { importsOutlineOf, loadOutlineOf } from "../../src/python/outline.js";
import { type Files, readFolder, readProject, writeProject } from "../project.js";

const inPackage = (files: Record<string, string>): Files =>
  Object.fromEntries(Object.entries({ "__init__.py": "", ...files }).map(([name, text]) => [`p/${name}`, text]));

describe("kinds", () => {
  test.each([
    ["try:\n  import p.b\nexcept ImportError: pass", "static"],
    ["class C:\n  if x:\n    from . import b", "static"],
    ["if __name__ == '__main__':\n  import p.b", "static"],
    ["if TYPE_CHECKING: pass\nelse:\n  import p.b", "static"],
    ["if TYPE_CHECKING or DOCS:\n  import p.b", "static"],
    ["if t.TYPE_CHECKING and x:\n  import p.b", "type"],
    ["if not TYPE_CHECKING: pass\nelse:\n  import p.b", "type"],
    ["from typing import TYPE_CHECKING as TC\nif x: pass\nelif (TC):\n  import p.b", "type"],
    ["def f():\n  if TYPE_CHECKING:\n    import p.b", "type"],
    ["class C:\n  async def f(self):\n    from .b import x", "lazy"],
    ["importlib.import_module('p.b')", "dynamic"],
    ["def f():\n  return import_module('.b', package=__package__)", "dynamic"],
    ["import_module('..b', 'p.other')", "dynamic"],
    ["from importlib import import_module as load\nload('p.' 'b')", "dynamic"],
    ["\ufeffx = 1\r\nfrom \\\r\n . import b; y = 2\r\n", "static"],
  ])("%j is %s", async (text, kind) => {
    const { imports } = await readProject(inPackage({ "a.py": text, "b.py": "" }));
    expect(imports.map((each) => [each.imported, each.kind])).toEqual([["p/b.py", kind]]);
  });

  test("a stub's imports are types, and only static ones count by default", async () => {
    const files = inPackage({ "a.pyi": "import p.b", "b.py": "def f():\n  import p.a\nimport_module(name)" });
    const { arcs, facts, graph } = await readProject(files, {});
    expect([arcs, graph.reading?.complete]).toEqual([[], true]);
    expect(facts.leftOut).toMatchObject({ type: 1, lazy: 1, computed: 1 });
    expect((await readProject(files)).graph.reading?.unread).toMatchObject([{ code: "computed-imports" }]);
  });
});

describe("layouts", () => {
  const cases: [string, Files, string[], string?][] = [
    [
      "a src layout, with tests beside it",
      { "src/p/__init__.py": "", "src/p/a.py": "", "src/one.py": "", "tests/t.py": "import p.a, one, numpy" },
      ["tests/t.py -> src/p/a.py", "tests/t.py -> src/one.py"],
    ],
    [
      "several projects, each with its own tests",
      {
        "x/pyproject.toml": "",
        "x/xs/__init__.py": "import ys",
        "x/tests/__init__.py": "",
        "y/lib/ys/__init__.py": "",
        "y/tests/__init__.py": "",
        "y/tests/t.py": "import tests, xs",
      },
      [
        "x/xs/__init__.py -> y/lib/ys/__init__.py",
        "y/tests/t.py -> y/tests/__init__.py",
        "y/tests/t.py -> x/xs/__init__.py",
      ],
    ],
    [
      "a namespace in two places, and the rest of it installed",
      { "x/src/ns/a.py": "from ns import b, other", "y/src/ns/b/__init__.py": "import ns.a" },
      ["x/src/ns/a.py -> y/src/ns/b/__init__.py", "y/src/ns/b/__init__.py -> x/src/ns/a.py"],
    ],
    [
      "a namespace whose parts are named as it is, or as a library",
      {
        "src/ns/ns.py": "import yaml.cyaml",
        "src/ns/a.py": "from ns import b\nimport ns.ns, ns.yaml",
        "src/ns/b.py": "import yaml",
        "src/ns/yaml/__init__.py": "",
      },
      ["src/ns/a.py -> src/ns/b.py", "src/ns/a.py -> src/ns/ns.py", "src/ns/a.py -> src/ns/yaml/__init__.py"],
    ],
    [
      "a namespace that is named itself",
      { "ns/a.py": "import ns.types, types", "ns/types.py": "from . import a", "other.py": "" },
      ["a.py -> types.py", "types.py -> a.py"],
      "ns",
    ],
    [
      "a package among installed ones",
      { ...inPackage({ "a.py": "import numpy, p" }), "numpy/__init__.py": "import p" },
      ["a.py -> __init__.py"],
      "p",
    ],
    [
      "a subpackage, whose cycle leaves it",
      inPackage({ "sub/__init__.py": "from .. import b", "b.py": "import p.sub", "unused.py": "import p.b" }),
      ["__init__.py -> ../b.py", "../b.py -> __init__.py"],
      "p/sub",
    ],
    [
      "scripts beside an __init__.py that nothing uses",
      { "app/__init__.py": "", "app/a.py": "import b", "app/b.py": "import a" },
      ["app/a.py -> app/b.py", "app/b.py -> app/a.py"],
    ],
    [
      "modules that are named as libraries are",
      inPackage({ "celery.py": "import celery, json", "json.py": "import celery\nfrom . import celery as own" }),
      ["p/json.py -> p/celery.py"],
    ],
    [
      "a name of a package that a folder of data has too",
      inPackage({ "__init__.py": "templates = 1", "templates/a.html": "", "a.py": "from p import templates" }),
      ["p/a.py -> p/__init__.py"],
    ],
    [
      "compiled modules and optional ones",
      inPackage({
        "__init__.py": "from . import _fast, _cy\ntry:\n  from ._version import v\nexcept ImportError: pass",
        "_fast.cpython-311-x86_64-linux-gnu.so": "",
        "_cy.pyx": "",
      }),
      [],
    ],
    [
      "virtual environments",
      {
        "a.py": "import b",
        "env/pyvenv.cfg": "",
        "env/lib/b.py": "import a",
        "env/b.js": "(",
        "c/conda-meta/x": "",
        "c/d.py": "(",
      },
      [],
    ],
    [
      "both languages",
      { "a.py": "import b", "b.py": "", "a.js": "import './b.js'", "b.js": "" },
      ["a.js -> b.js", "a.py -> b.py"],
    ],
  ];

  test.each(cases)("%s", async (_, files, expected, folder = ".") => {
    const { arcs, graph } = await readFolder(join(writeProject(files), folder));
    expect([arcs, graph.reading?.unread]).toEqual([expected, []]);
  });

  test("--alias, --external and --exclude", async () => {
    const root = writeProject({
      "a.py": "import lib.b, d, p.plugins.x\nfrom p._version import v",
      "vendor/v2/b.py": "",
      "d.py": "",
      "p/__init__.py": "",
    });
    const options = { alias: [`lib=${root}/vendor/v2`], external: ["p.plugins"], exclude: ["d.py", "_version.py"] };
    const { arcs, facts } = await readFolder(root, options);
    expect([arcs, facts.leftOut.excluded, facts.problems]).toEqual([["a.py -> vendor/v2/b.py"], 2, []]);
  });
});

test("a missing module and a syntax error are unread, and the other imports stay", async () => {
  const files = {
    "__init__.py": "from . import gone",
    "a.py": "import p.b\nimport p.lost\ndef f(:\n",
    "b.py": "import yaml",
  };
  const { arcs, facts, graph } = await readProject(inPackage(files));
  expect(arcs).toEqual(["p/a.py -> p/b.py"]);
  expect(facts.problems.map(({ type, file, line }) => `${type} ${file}:${line}`)).toEqual([
    "unparsed p/a.py:3",
    "unresolved p/__init__.py:1",
    "unresolved p/a.py:2",
  ]);
  expect(graph.reading).toMatchObject({ complete: false, assumed: [{ text: expect.stringContaining("yaml") }] });
});

test("a sum of 20,000 terms and 3,000 branches on a cycle are read", async () => {
  const long = `import b\nx = ${"1 + ".repeat(20_000)}b.y\nif x: pass\n${"elif x: pass\n".repeat(3000)}`;
  const { graph } = await readProject({ "a.py": long, "b.py": "import a\ny = 1" });
  expect(await findCrashes(graph)).toMatchObject([{ entry: "b.py", file: "a.py", line: 2, name: "y" }]);
});

test("an outline keeps each statement on its line", () => {
  const header = ["class C:", "\tdef f(self, a=':',", "b=1): # ("];
  const body = ['\t\t"""', "import no", '\t\t"""', "# x", "\t\treturn [", "]"];
  const [method, guarded] = [
    ["\tdef g():", "\t\timport yes"],
    ["try: pass", "except: import too", ""],
  ];
  const text = [...header, ...body, ...method, ...guarded].join("\n");
  const blanks = (count: number) => Array(count).fill("");
  expect(importsOutlineOf(text).split("\n")).toEqual([header[0], ...blanks(8), ...method, ...guarded]);
  expect(loadOutlineOf(text).split("\n")).toEqual([
    ...header,
    ...blanks(5),
    "\t\t...",
    method[0],
    "\t\t...",
    ...guarded,
  ]);
  expect(importsOutlineOf("def f():\n  x = (\n")).toBe("def f():\n  x = (\n");
});

describe("advice", () => {
  test.each([
    ["from __future__ import annotations\nfrom b import B\ndef f(x: B): pass", "annotation", /under TYPE_CHECKING$/],
    ["from b import B\ndef f() -> B: pass", "annotation", /quote those/],
    ["from b import B\nx: 'list[B]' = []", "annotation", /under TYPE_CHECKING$/],
    ["import b\ndef f(): return f'{b.B}'", "deferred", /only functions/],
    ["from b import B\ndef f():\n  '''B'''\n  x.B # B", "none", /delete it/],
    ["from b import B\ndef f(): return B\nf()", "load", undefined],
    ["if __name__ == '__main__':\n  from b import B\n  B()", "none", /is a script/],
    ["from b import *\nclass C(B): pass", "load", undefined],
    ["from b import B\n__all__ = ['B']", "none", undefined],
  ])("%j uses its import as %s", async (text, use, advice) => {
    const { imports } = await readProject({ "a.py": text, "b.py": "import a\nclass B: pass" });
    expect([imports[0].use, imports[0].advice]).toEqual([use, advice && expect.stringMatching(advice)]);
  });

  test("an import that only annotations use is cut first, then one that only functions use", async () => {
    const { graph } = await readProject(
      inPackage({
        "__init__.py": "from .a import A",
        "a.py": "from .b import B\nclass A(B): pass",
        "b.py": "from .c import C, D, E\nclass B: x: 'C | D | E'",
        "c.py": "from p import A\ndef f(): A()",
      }),
    );
    const [reexport, load, annotation, deferred] = graph.preference ?? [];
    expect([annotation < deferred, deferred < load, load < reexport]).toEqual([true, true, true]);
  });

  test("a package's __init__.py is a barrel, also through a star", async () => {
    const files = {
      "__init__.py": "from .a import *\nown = 1",
      "a.py": "A = 1",
      "b.py": "from p import A\nfrom p import own",
    };
    const { imports } = await readProject(inPackage(files));
    expect(imports).toMatchObject([
      { reexport: true },
      { barrel: true, holders: [{ module: "p/a.py", names: ["A"] }] },
      { barrel: false },
    ]);
  });
});

describe("crashes", () => {
  const crashesOf = async (files: Files) =>
    (await findCrashes((await readProject(files, {})).graph)).map(
      ({ entry, file, name }) => `${entry} ${file} ${name}`,
    );

  test("a package's __init__.py runs before its submodule, though no arc says so", async () => {
    const files = { ...inPackage({ "__init__.py": "from m import x", "a.py": "" }), "m.py": "import p.a\nx = 1" };
    expect(await crashesOf(files)).toEqual(["m.py p/__init__.py x"]);
  });

  test.each([
    "try:\n  from b import y\nexcept ImportError: pass",
    "import b\nwith suppress(AttributeError):\n  b.y",
    "import b\nif __name__ == '__main__':\n  b.y",
    "import b\nclass C:\n  b = 1\n  b.y",
    "import b\n[b.y for b in x]\nf = lambda: b.y",
    "import b\ndef f(b): b.y\nf(1)",
    "import b\ndef f():\n  yield b.y\nf()",
  ])("%j does not crash", async (text) => {
    expect(await crashesOf({ "a.py": text, "b.py": "import a\ny = 1" })).toEqual([]);
  });

  test("__getattr__ answers once it is defined, and __all__ makes a star fail", async () => {
    const lazy = "def __getattr__(name): pass\n";
    expect(await crashesOf({ "a.py": "from b import y", "b.py": `${lazy}import a\ny = 1` })).toEqual([]);
    expect(await crashesOf({ "a.py": "from b import y", "b.py": `import a\n${lazy}` })).toEqual(["b.py a.py y"]);
    expect(await crashesOf({ "a.py": "from b import *", "b.py": "__all__ = ['y']\nimport a\ny = 1" })).toEqual([
      "b.py a.py y",
    ]);
  });
});
