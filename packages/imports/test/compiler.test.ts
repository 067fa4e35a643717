// An import is `static` exactly when the TypeScript compiler keeps it.
import { basename, join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { readFolder, readProject, writeProject } from "./project.js";

const LIBRARY = `
export class C { static m = 1 }
export const v = 1;
export const key: unique symbol = Symbol();
export function dec(...args: any[]): any {}
export function h(...args: any[]): any {}
export interface I {}
export type T = string;
export const enum K { A }
export enum E { A }
export namespace OnlyTypes { export type X = 1 }
export namespace N { export const x = 1; export type Y = 2 }
export interface Both {}
export const Both = 1;
interface Late {}
export { Late };
export default class D {}
`;

const named = (name: string, ...uses: string[]) => uses.map((use) => `import { ${name} } from "./lib";\n${use}`);

const CASES = [
  'import "./lib";',
  'import {} from "./lib";',
  'import type {} from "./lib";',
  'import type { C } from "./lib"; let a: C;',
  'import type D from "./lib"; let a: D;',
  'import type from "./lib"; new type();',
  'import { type C } from "./lib"; let a: C;',
  'import { type I, v } from "./lib";',
  'import { type I, v } from "./lib"; v;',
  'import D from "./lib"; let a: D;',
  'import D from "./lib"; export default D;',
  ...["let a: n.C;", "n.v;", "n.K.A;", "[n];", "export { n };", "import X = n.C; let a: X;"].map(
    (use) => `import * as n from "./lib"; ${use}`,
  ),
  ...named("N", "import X = N.x; X;", "import X = N.x;", "export import X = N.x;", "let a: N.Y;"),
  ...named("C", "", "new C();", "class A extends C {}", "class A implements C {}", "interface A extends C {}"),
  ...named("C", "let a: typeof C;", "let a = 1 as any as C;", "let a = {} satisfies C;", "let a = new Map<C, 1>();"),
  ...named("C", "declare class A extends C {}", "export declare class A extends C {}", "function f(a: C): C;"),
  ...named("C", "export { C };", "export type { C };", "export { type C };", "export default C;", "// new C()"),
  ...named(
    "v",
    "({ v });",
    "({ v: 1 });",
    "({ [v]: 1 });",
    "globalThis.v;",
    "'v';",
    "`$" + "{v}`;",
    "v: for (;;) break v;",
  ),
  ...named(
    "v",
    "(v) => v;",
    "(a = v) => a;",
    "({ a: [v] }) => v;",
    "({ v: a }) => v;",
    "{ let v; v; }",
    "{ let v; } v;",
  ),
  ...named("v", "function f() { v; if (1) { var v; } }", "try {} catch (v) { v; }", "for (const v of []) v;"),
  ...named("v", "(function v() { v; });", "(class v { m() { v; } });", "class A { v = 1; m() { this.v; } }"),
  ...named("v", "class A { a = v }", "enum A { B = v }", "enum A { v, B = v }", "namespace A { export const b = v; }"),
  ...named(
    "v",
    "class A { constructor(private v: 1) { v; } }",
    "class A { [v]() {} }",
    "switch (1) { case 1: let v; v; }",
  ),
  ...named("key", "interface A { [key]: 1 }", "type A = { [key]: 1 };", "let a: { [key](): 1 };"),
  ...named(
    "key",
    "abstract class A { abstract [key]: 1 }",
    "declare class A { [key]: 1 }",
    "function f(a: { [key]: 1 }) {}",
  ),
  ...named("I", "export { I };", "export default I;"),
  ...named("K", "K.A;", "export { K };"),
  ...named("E", "E.A;", "let a: E.A;", "enum A { B = E.A }", "enum A { B = E.A + 1 }", "enum A { B = E.A } E;"),
  ...named("C", "enum A { B = C.m }"),
  ...named("N", "namespace A { import X = N.x; X; }", "namespace A { import X = N.x; }"),
  ...named("N", "namespace A { export import X = N.x; }"),
  ...named("dec", "class A { m(@dec dec) {} }", "class A { constructor(@dec() dec) {} }"),
  'export { C } from "./typed";',
  ...named("dec", "@dec class A {}", "class A { m(@dec a) {} }", "class A { constructor(@dec() private a = 1) {} }"),
  ...[
    "class A { @d a: C }",
    "class A { a: C }",
    "class A { @d accessor a: C }",
    "class A { @d get a() { throw 1 } set a(b: C) {} }",
    "class A { get a(): C { throw 1 } @d set a(b) {} }",
    "class A { @d a: C[] }",
    "class A { @d a: Promise<C> }",
    "class A { @d a: C | null }",
    "class A { @d a: C | string }",
    "class A { @d a: I }",
    "class A { @d a: E }",
    "class A { @d m(): C { throw 1 } }",
    "class A { m(@d a: 1, b: C) {} }",
    "class A { @d m(...a: C[]) {} }",
    "@d class A { constructor(private a: C) {} }",
    "@d class A { m(a: C) {} }",
  ].map((use) => `import { C, I, E } from "./lib"; declare const d: any;\n${use}`),
  ...["C", "I", "T", "K", "OnlyTypes", "N", "Both", "Late", "default", "type C", "I, v", ""].map(
    (names) => `export { ${names} } from "./lib";`,
  ),
  ...["I", "v", "Renamed", "C"].map((name) => `export { ${name} } from "./barrel";`),
  'export type { C } from "./lib";',
  'export * from "./lib";',
  'export * as n from "./lib";',
  'export type * from "./lib";',
  'let a: import("./lib").C;',
];
const JSX_CASES = [
  ...named("C", "<C />;", "<C.m />;", "<a C='1' />;", "<a b={C} />;"),
  ...named("v", "<v />;"),
  '/** @jsxRuntime classic */\nimport { C as React } from "./lib"; <a />;',
  '/** @jsxRuntime classic */\n/** @jsx h */\nimport { h } from "./lib"; <a />;',
  "/** @jsxImportSource ./lib */\nexport const a = <a />;",
  '/** @jsxImportSource ./lib */\nexport const a = "<a />";',
  ...named("h", "<a />;", ""),
];

const FILES: Record<string, string> = {
  "lib.ts": LIBRARY,
  "barrel.ts": 'export * from "./lib"; export { T as Renamed } from "./lib"; export type { C } from "./lib";',
  "typed.ts": 'export type * from "./lib";',
  "lib/jsx-runtime.ts": "export function jsx(...args: any[]): any {}",
  "unused.js": 'import { v } from "./lib";',
  ...Object.fromEntries(CASES.map((code, number) => [`case${number}.ts`, code])),
  ...Object.fromEntries(JSX_CASES.map((code, number) => [`jsx${number}.tsx`, code])),
};

function keptByCompiler(root: string, compilerOptions: object): string[] {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  const paths = Object.keys(FILES).map((name) => join(root, name));
  const program = ts.createProgram(paths, { ...options, noLib: true, types: [], allowJs: true, outDir: "out" });
  const kept: string[] = [];
  program.emit(undefined, (_name, output, _mark, _onError, sources = []) => {
    if (/"\.\/(lib|barrel|typed|lib\/jsx-runtime)"/.test(output)) kept.push(FILES[basename(sources[0].fileName)]);
  });
  return kept.sort();
}

describe("imports that reach the JavaScript", () => {
  it.each([
    {},
    { isolatedModules: true, jsx: "react-jsx", emitDecoratorMetadata: true, strict: true },
    { preserveConstEnums: true, emitDecoratorMetadata: true },
    { verbatimModuleSyntax: true, jsx: "react", reactNamespace: "h" },
  ])("are the compiler's under %j", async (more) => {
    const modern = { target: "es2022", module: "esnext", moduleResolution: "bundler", experimentalDecorators: true };
    const compilerOptions = { ...modern, jsx: "react", ...(!("jsx" in more) && { jsxFactory: "h" }), ...more };
    const root = writeProject({
      ...FILES,
      "base.json": { compilerOptions },
      "first.json": { compilerOptions: { jsx: "preserve" } },
      "tsconfig.json": {
        "ts-node": { compilerOptions: { isolatedModules: true } },
        extends: ["./first", "./base.json"],
      },
    });
    const { facts } = await readFolder(root, {});
    expect(facts.problems).toEqual([]);
    expect(facts.imports.map(([{ file }]) => FILES[file]).sort()).toEqual(keptByCompiler(root, compilerOptions));
  });

  // TypeScript 5.5 removed these two options. The expected values are the output of 4.9.5.
  it.each([
    [{ importsNotUsedAsValues: "preserve" }, ["inline.ts", "passed.ts", "unused.ts"]],
    [{ preserveValueImports: true }, ["unused.ts"]],
  ])("follow %j", async (compilerOptions, expected) => {
    const files = {
      "tsconfig.json": { compilerOptions },
      "lib.ts": LIBRARY,
      "inline.ts": 'import { type C } from "./lib";',
      "passed.ts": 'export { I } from "./lib";',
      "typed.ts": 'import type { C } from "./lib";',
      "unused.ts": 'import { C } from "./lib"; let a: C;',
    };
    expect((await readProject(files, {})).imports.map(({ file }) => file)).toEqual(expected);
  });
});
