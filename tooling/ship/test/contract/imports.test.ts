import { join, resolve, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { apps, filesIn, type Member, packages, packagesAmong, readText, specifiersIn } from "../workspace.js";

/** A package imports only from the layers before its own. */
const LAYERS = [
  ["@feedarc/runtime"],
  ["@feedarc/graph-core"],
  ["@feedarc/annealer", "@feedarc/decimation", "@feedarc/exact", "@feedarc/generators"],
  ["@feedarc/bp-model-e", "@feedarc/bp-model-r"],
  ["@feedarc/solver"],
  ["@feedarc/feedback-nodes", "@feedarc/optima"],
  ["@feedarc/analysis", "@feedarc/dismantling"],
  // Beside the solver, not above it: nothing before this layer may import them, and they import only the first two.
  ["@feedarc/io-formats", "@feedarc/viz-layout", "@feedarc/imports"],
  ["@feedarc/ranking"],
  ["@feedarc/commands"],
  ["@feedarc/cli-kit", "@feedarc/jobs"],
  ["feedarc", "feedarc-dashboard"],
];
const layerOf = (name: string): number => LAYERS.findIndex((layer) => layer.includes(name));
const ASIDE = layerOf("@feedarc/io-formats");
/** Bundled into the apps, because loading it from node_modules would slow every start. */
const BUNDLED = ["commander"];
/** Built into the script of the HTML page, so nothing loads them at run time. */
const IN_PAGES = ["d3-selection", "d3-zoom"];

const members = [...packages, ...apps];
const declaredBy = ({ dependencies = {} }: Member): string[] => Object.keys(dependencies).sort();
const sourcesOf = ({ folder }: Member): string[] => filesIn(join(folder, "src"), /(?<!\.test)\.tsx?$/);
const importsOf = (member: Member): string[] => packagesAmong(sourcesOf(member).flatMap(specifiersIn));
const bundleOf = ({ folder }: Member): string[] => filesIn(join(folder, "dist"), /\.js$/);

describe.each(members)("$name", (member) => {
  test("imports one way", () => {
    const layer = layerOf(member.name);
    expect(layer, "Add the package to LAYERS").toBeGreaterThanOrEqual(0);
    const limit = layer === ASIDE ? 2 : layer;
    expect(importsOf(member).filter((name) => layerOf(name) >= limit)).toEqual([]);
  });

  test("reaches no other package by a relative path", () => {
    const reached = sourcesOf(member).flatMap((file) =>
      specifiersIn(file).flatMap((path) => (path.startsWith(".") ? resolve(file, "..", path) : [])),
    );
    expect(reached.filter((path) => !path.startsWith(member.folder + sep))).toEqual([]);
  });
});

test.each(packages)("$name declares exactly what it imports", (member) => {
  expect(declaredBy(member)).toEqual(importsOf(member).filter((name) => !IN_PAGES.includes(name)));
});

test.each(apps)("$name declares exactly the packages that its bundle needs", (app) => {
  expect(declaredBy(app)).toEqual(packagesAmong(bundleOf(app).flatMap(specifiersIn)));
  // An undeclared package would be copied in, under a comment that gives its path.
  const comments = bundleOf(app).flatMap((file) => [...readText(file).matchAll(/^\/\/ .*node_modules\/(.*)$/gm)]);
  expect(packagesAmong(comments.map(([, path]) => path))).toEqual(BUNDLED);
});

test("feedarc never reaches Ink or React", () => {
  const headless = members.filter(({ name }) => name !== "feedarc-dashboard");
  const reached = headless.flatMap((member) => [...importsOf(member), ...declaredBy(member)]);
  expect(reached.filter((name) => /^(@inkjs\/|(ink|react)($|-))/.test(name))).toEqual([]);
});
