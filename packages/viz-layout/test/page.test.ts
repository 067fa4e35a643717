import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { available, scratchFolder } from "@feedarc/config/testing";
import { type Graph, graphFromArcs, Random } from "@feedarc/graph-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { type DrawOptions, draw } from "../src/index.js";
import { graphOf, HOSTILE_NAMES, hostileGraph, resultOf, ringOf } from "./graphs.js";

const executablePath =
  process.env.FEEDARC_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

describe.skipIf(!available("chromium (set FEEDARC_CHROMIUM)", executablePath !== undefined))("the page", () => {
  const file = join(scratchFolder(afterAll), "page.html");
  const shop = graphOf("shop>cart cart>price price>tax tax>cart shop>search search>index");
  const problems: string[] = [];
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    page = await browser.newPage({ offline: true });
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => request.url() === pathToFileURL(file).href || problems.push(request.url()));
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(problems.splice(0)).toEqual([]));

  async function open(graph: Graph, options?: DrawOptions): Promise<void> {
    writeFileSync(file, draw(graph, resultOf(graph), options).html());
    await page.goto(pathToFileURL(file).href);
  }
  const node = (name: string) => page.locator("[data-node]", { hasText: name });
  const litNodes = () => page.locator("[data-node].lit title").allTextContents();
  const listed = () => page.locator("#panel li").allTextContents();

  it("shows a clicked node's arcs, and clears them with Escape", async () => {
    await open(shop);
    await node("cart").click();
    expect(await litNodes()).toEqual(["shop", "cart", "price", "tax"]);
    expect(await listed()).toEqual(["tax → cart", "price", "shop"]);
    await page.keyboard.press("Escape");
    expect(await litNodes()).toEqual([]);
  });

  it("shows the cycle of a feedback arc that is clicked, or nearly", async () => {
    await open(shop);
    const { x, y } = await page.$eval(".arcs.feedback path", (path: SVGPathElement) =>
      DOMPoint.fromPoint(path.getPointAtLength(path.getTotalLength() / 2))
        .matrixTransform(path.getScreenCTM())
        .toJSON(),
    );
    await page.mouse.click(x + 4, y);
    expect(await listed()).toEqual(["tax → cart", "cart → price", "price → tax"]);
    expect(await page.locator("[data-link].lit").count()).toBe(3);
  });

  it("zooms about the pointer, pans without selecting, and fits again", async () => {
    await open(shop);
    const place = async () => {
      const { x, y, width, height } = await node("price").locator("rect").boundingBox();
      return { x: x + width / 2, y: y + height / 2, width };
    };
    const start = await place();
    await page.mouse.move(start.x, start.y);
    await page.mouse.wheel(0, -300);
    await expect.poll(async () => (await place()).width, { timeout: 20_000 }).toBeGreaterThan(1.5 * start.width);
    expect((await place()).x).toBeCloseTo(start.x, -1);
    await page.mouse.down();
    await page.mouse.move(start.x + 80, start.y + 30, { steps: 3 });
    await page.mouse.up();
    expect((await place()).x).toBeCloseTo(start.x + 80, -1);
    expect(await litNodes()).toEqual([]);
    await page.click("#fit");
    expect(await place()).toEqual(start);
  });

  it("searches, and goes to the first match on Enter", async () => {
    await open(shop);
    await page.keyboard.type("/AR");
    expect(await listed()).toEqual(["cart", "search"]);
    expect(await litNodes()).toEqual(["cart", "search"]);
    await page.keyboard.press("Enter");
    expect(await page.textContent("#panel h2")).toBe("cart");
  });

  it("finds a node's band in a summary by level", async () => {
    await open(graphFromArcs(ringOf(2400, "n")), { layout: "levels" });
    await page.fill("#search", "n2399");
    expect(await listed()).toEqual(["n2399 (levels 0–199)"]);
  });

  it("keeps names as text", async () => {
    await open(hostileGraph(), { title: HOSTILE_NAMES[0] });
    for (const [index, name] of HOSTILE_NAMES.slice(0, 4).entries()) {
      await page.click(`[data-node="${index}"]`);
      expect(await page.textContent("#panel h2")).toBe(name);
    }
    expect(await page.title()).toBe(HOSTILE_NAMES[0]);
    expect(await page.evaluate(() => "injected" in window)).toBe(false);
  });

  it("fits each label in its box and leads no arc through a box, as the browser measures them", async () => {
    const random = new Random();
    const names = ["WWW/MMM@@@", "src/lib/a-rather-long-file-name.ts", "Жужелица щи", "Ærøskøbing ω", "i"];
    const name = (index: number) => `${names[index % names.length]}${index}`;
    await open(graphFromArcs(Array.from({ length: 100 }, () => [name(random.below(50)), name(random.below(50))])));
    const faults = await page.evaluate(() => {
      const inside = ({ x, y }, box, margin = 0) =>
        x > box.x + margin && x < box.x + box.width - margin && y > box.y + margin && y < box.y + box.height - margin;
      const marks = [...document.querySelectorAll("[data-node]")].map((group) => ({
        box: group.querySelector("rect").getBBox(),
        label: group.querySelector("text").getBBox(),
      }));
      const spilled = marks.filter(({ box, label }) => !inside(label, box) || label.height > box.height);
      const crossing = [...document.querySelectorAll<SVGPathElement>("[data-link] path:first-child")].filter((path) => {
        const length = path.getTotalLength();
        const samples = Array.from({ length: 60 }, (_, i) => path.getPointAtLength((length * i) / 60));
        return samples.some((sample) => marks.some(({ box }) => inside(sample, box, 1)));
      });
      return { nodes: marks.length > 40, spilled: spilled.length, crossing: crossing.length };
    });
    expect(faults).toEqual({ nodes: true, spilled: 0, crossing: 0 });
  });
});
