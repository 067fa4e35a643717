import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, delimiter, extname, join } from "node:path";
import { available } from "@feedarc/config/testing";
import { build } from "esbuild";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { libraries } from "../workspace.js";
import { HARD_ARCS, PROVED_BY_HIGHS } from "./hard-graph.js";
import { installAlone } from "./install-alone.js";

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript" };
const executablePath =
  process.env.FEEDARC_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
const hasChromium = available("chromium (set FEEDARC_CHROMIUM)", executablePath !== undefined);

let folder: string;
let browser: Browser;
const served = (name: string) => join(folder, "site", name);
const server = createServer(({ url = "" }, response) => {
  const file = served(basename(url));
  if (existsSync(file)) response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(readFileSync(file));
  else response.writeHead(404).end();
});

beforeAll(async () => {
  if (!hasChromium) return;
  folder = await installAlone(
    "browser",
    libraries.filter(({ name }) => name === "@feedarc/solver"),
  );
  writeFileSync(join(folder, "main.js"), 'import { solve } from "@feedarc/solver"; globalThis.solve = solve;');
  const entryPoints = [join(folder, "main.js")];
  await build({
    entryPoints,
    bundle: true,
    splitting: true,
    logLevel: "error",
    format: "esm",
    outdir: served(""),
  });
  writeFileSync(served("index.html"), '<script type="module" src="main.js"></script>');
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function solveInPage(options: object) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
  return page.evaluate<Record<string, number>>(`solve(${JSON.stringify(HARD_ARCS)}, ${JSON.stringify(options)})`);
}

test.skipIf(!hasChromium)("solve() proves with HiGHS from a bundle that had no set-up", async () => {
  expect(await solveInPage({ method: "exact" })).toMatchObject(PROVED_BY_HIGHS);
});
