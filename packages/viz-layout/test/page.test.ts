import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { available, scratchFolder } from "@feedarc/config/testing";
import { type Graph, graphFromArcs, openGraph, Random } from "@feedarc/graph-core";
import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { type DrawOptions, draw } from "../src/index.js";
import { drawInWords, PLAIN_WORDS } from "../src/internal.js";
import { findNodes } from "../src/page/client/search.js";
import { installed } from "./browsers.js";
import { graphOf, HOSTILE_NAMES, hostileGraph, resultOf, ringOf } from "./graphs.js";

const executablePath = process.env.FEEDARC_CHROMIUM ?? installed("chromium");

it("ranks exact matches first, then file names, whole words and starts of words", () => {
  const ids = ["xcart", "carts", "old-cart-2", "src/Cart.ts", "CART", "tax", "cart"];
  expect(findNodes(ids, ids, "cart")).toEqual([6, 4, 3, 2, 1, 0]);
  expect(findNodes(["71", "7"], ["ant", "bee"], "7")).toEqual([1, 0]);
});

it("minds neither accents nor the words between", () => {
  const ids = ["Atlético de Madrid", "Atletico Madrid B", "Brøndby", "Real Madrid"];
  expect(findNodes(ids, ids, "atletico madrid")).toEqual([1, 0]);
  expect(findNodes(ids, ids, "madrid Atlético")).toEqual([0, 1]);
  expect(findNodes(ids, ids, "brondby")).toEqual([2]);
});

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
    page.on("request", (request) => request.url().startsWith(pathToFileURL(file).href) || problems.push(request.url()));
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

  it("gives the keys back after Enter, and selects the old text on /", async () => {
    await open(shop);
    await page.keyboard.type("/tax\n");
    const width = async () => (await node("tax").boundingBox()).width;
    const before = await width();
    await page.keyboard.type("=+");
    expect([await page.inputValue("#search"), (await width()) / before]).toEqual(["tax", expect.closeTo(2.25, 1)]);
    await page.keyboard.type("/index");
    expect(await listed()).toEqual(["index"]);
  });

  it("pans with the arrows, and zooms by key toward the selection", async () => {
    await open(graphFromArcs(ringOf(30, "n")));
    const { x } = await node("n29").boundingBox();
    await page.keyboard.press("ArrowRight");
    expect((await node("n29").boundingBox()).x).toBeCloseTo(x - 80, 0);
    await node("n29").click();
    await page.keyboard.type("++++");
    const { y, height } = await node("n29").boundingBox();
    expect([y > 0, y + height < page.viewportSize().height]).toEqual([true, true]);
  });

  it("steps through the feedback arcs, heaviest first, and keeps each step in its address", async () => {
    const arcs = [2, 30, 4].flatMap((weight, pair) => [
      { source: `a${pair}`, target: `b&${pair}`, weight: 1 },
      { source: `b&${pair}`, target: `a${pair}`, weight },
    ]);
    // The weights are listed, though they are not used.
    await open(openGraph(arcs, { weighted: false }).graph);
    const state = () => page.locator("#step, #panel h2").allTextContents();
    await page.keyboard.type("nnnnp");
    expect(await state()).toEqual(["2 of 3: Feedback arcs", "b&2 → a2"]);
    await page.reload();
    expect([await state(), await litNodes()]).toEqual([
      ["2 of 3: Feedback arcs", "b&2 → a2"],
      ["a2", "b&2"],
    ]);
    await page.press("#panel li a", "Enter");
    expect(page.url()).toMatch(/#node=a2$/);
    await page.keyboard.press("b");
    await page.waitForURL(/#from=b%262&to=a2$/);
    await page.click("#next");
    expect(await state()).toEqual(["3 of 3: Feedback arcs", "b&0 → a0"]);
    await page.goto(`${pathToFileURL(file)}#node=gone`);
    await page.waitForSelector("text=names something that this page does not have");
  });

  describe("with a guide", () => {
    const words = { ...PLAIN_WORDS, ranked: true };
    const unread = [{ code: "rows", text: "rows without a loser", count: 2, examples: [HOSTILE_NAMES[0]] }];
    const guide = {
      reading: { complete: false, unread, assumed: [{ code: "any", text: "the first row is a header" }], leftOut: [] },
      table: {
        title: "Table",
        header: ["place", "name", "wins"],
        nameColumn: 1,
        rows: shop.ids.map((id, row) => [`${row + 1}`, id, "7"]),
      },
      lists: [
        { key: "upsets", title: "Upsets", items: [{ text: HOSTILE_NAMES[1], note: "1 May", arcs: [["tax", "cart"]] }] },
      ],
    };
    async function openGuided(layout) {
      writeFileSync(file, drawInWords(words, shop, resultOf(shop), { layout, inputOrder: true }).page(guide));
      await page.goto(pathToFileURL(file).href);
    }
    afterAll(() => page.setViewportSize({ width: 1280, height: 720 }));

    it("shows its table, its list and what was unread, as text", async () => {
      await openGuided("compact");
      expect(await page.innerText("#unread")).toContain(`2 rows without a loser (${HOSTILE_NAMES[0]}`);
      await page.click("td >> text=tax");
      expect(await page.innerText("#panel")).toMatch(
        /^tax\s+Place 4 of 6\s+wins\s+7\s+Upsets \(1\)\s+<img.*\s+1 May\s+Kept/,
      );
      await page.keyboard.press("n");
      expect(await page.textContent("#step")).toBe("5 of 6: Table");
      await page.keyboard.press("Escape");
      await page.keyboard.press("n");
      expect([await page.textContent("#panel h2"), await litNodes()]).toEqual([
        HOSTILE_NAMES[1],
        ["cart", "price", "tax"],
      ]);
      expect([await page.isVisible("#unread summary"), await page.evaluate(() => "injected" in window)]).toEqual([
        true,
        false,
      ]);
    });

    it.each([
      ["compact", "light", 1280, 255],
      ["matrix", "dark", 400, 20],
    ])("passes axe-core as %s, %s and %d pixels wide", async (layout, colorScheme, width, brightness) => {
      await page.setViewportSize({ width, height: 720 });
      await page.emulateMedia({ colorScheme });
      await openGuided(layout);
      await page.evaluate(axe.source);
      const violations = () =>
        page.evaluate("axe.run({ preload: false }).then((all) => all.violations.map(({ id }) => id))");
      expect(await violations()).toEqual([]);
      await page.keyboard.press("n");
      expect(await violations()).toEqual([]);
      expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toContain(`(${brightness},`);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
      const [key, buttons] = await Promise.all(["#key", "#zoom"].map((part) => page.locator(part).boundingBox()));
      expect(key.x + key.width <= buttons.x || key.y + key.height <= buttons.y).toBe(true);
      await page.emulateMedia({ colorScheme: "light" });
    });
  });

  it("finds a node's band in a summary by level", async () => {
    await open(graphFromArcs(ringOf(2400, "n")), { layout: "levels" });
    await page.fill("#search", "n2399");
    expect(await listed()).toEqual(["n2399 (levels 0–199)"]);
  });

  it("finds a node that the tangle leaves out, and lights the right lines in a later panel", async () => {
    await open(graphOf("a>b b>c c>a c>x x>p p>q q>p"), { component: "cyclic" });
    await page.click("#panel >> text=q → p");
    expect(await litNodes()).toEqual(["p", "q"]);
    expect(await page.locator(".figure").last().locator("[data-link].lit").count()).toBe(2);
    await page.fill("#search", "x");
    expect(await listed()).toEqual(["x (not drawn)"]);
  });

  describe("of a matrix", () => {
    const size = 1600;
    const arcs = [
      ...Array.from({ length: size - 1 }, (_, i) => ({ from: `n${i}`, to: `n${i + 1}`, w: 1 })),
      { from: "n20", to: "n3", w: 0.5, kind: "weak" },
      { from: "n1203", to: "n1200", w: 70_000, kind: "strong" },
      { from: "n1200", to: "n1202", w: 9, kind: "skip" },
    ];
    const graph = openGraph(arcs, { weight: "w", nodes: [{ id: "n1200", type: "motor" }], onNotice() {} }).graph;
    /** The rows and columns in sight, and the nodes along a cell's side. */
    const sight = async () => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const [top, bottom, left, right, bin] = (await page.getAttribute("canvas", "aria-label"))
        .match(/\d+/g)
        .map(Number);
      return { top, bottom, left, right, bin };
    };
    const texts = () => page.$$eval("#panel li a", (all) => all.map((button) => button.firstChild.textContent));
    beforeAll(() => open(graph, { colorBy: "type" }));

    it("zooms from bins down to single cells, and back", async () => {
      const start = await sight();
      expect(start).toMatchObject({ top: 1, bottom: size, bin: 8 });
      await page.keyboard.type("+".repeat(10));
      const close = await sight();
      expect([close.bin, close.bottom - close.top < 60]).toEqual([1, true]);
      await page.keyboard.press("0");
      expect(await sight()).toEqual(start);
    });

    it("lists the heaviest feedback arc first, and brings its cycle into view", async () => {
      await page.keyboard.press("Escape");
      expect(await texts()).toEqual(["n1203 → n1200 (weight 70000)", "n20 → n3 (weight 0.5)"]);
      await page.click("#panel li a");
      expect((await texts()).map((text) => text.split(" ")[0])).toEqual(["n1203", "n1200", "n1202"]);
      const { top, bottom, left, right, bin } = await sight();
      expect([bin, Math.max(top, left) <= 1201, Math.min(bottom, right) >= 1204]).toEqual([1, true, true]);
    });

    it("paints a feedback arc red, and opens it on a click", async () => {
      await page.fill("#search", "n1200");
      await page.keyboard.press("Enter");
      await page.keyboard.press("Escape");
      await sight();
      const red = await page.$eval("canvas", (canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const first =
          data.findIndex((value, i) => i % 4 === 0 && value > 3 * data[i + 1] && data[i + 3] === 255 && value < 130) /
          4;
        return { x: (first % canvas.width) + 4, y: Math.floor(first / canvas.width) + 4 };
      });
      await page.mouse.click(red.x, red.y);
      expect(await page.textContent("#panel h2")).toBe("n1203 → n1200");
    });

    it("finds a node, and shows its level, arcs and attributes", async () => {
      await page.fill("#search", "120");
      expect(await listed()).toHaveLength(12);
      await page.fill("#search", "n1200");
      await page.keyboard.press("Enter");
      expect(await page.textContent("#panel")).toMatch(/^n1200Level 399typemotor/);
      expect((await listed()).slice(1, 3)).toEqual([
        expect.stringMatching(/^n1202 \(weight 9\).*kind: skip/),
        expect.stringMatching(/^n1201 \(weight 1\)/),
      ]);
    });

    it("lists the arcs of a bin that its address names", async () => {
      await page.goto(`${pathToFileURL(file)}#cell=1-1-4`);
      await expect.poll(texts).toEqual(["n0 → n1 (weight 1)", "n1 → n2 (weight 1)", "n2 → n3 (weight 1)"]);
    });

    it("opens a link to the first node with that node in sight, and keeps it there", async () => {
      await page.goto(`${pathToFileURL(file)}#node=n0`);
      await page.reload();
      await sight();
      await page.keyboard.type("++");
      expect(await sight()).toMatchObject({ top: 1, left: 1, bin: 1 });
    });

    it("keeps names and attributes as text", async () => {
      const nodes = HOSTILE_NAMES.map((id) => ({ id, type: HOSTILE_NAMES[1] }));
      await open(hostileGraph(), { layout: "matrix", title: HOSTILE_NAMES[0], nodes, colorBy: "type" });
      await page.fill("#search", "__proto__");
      await page.keyboard.press("Enter");
      expect(await page.locator("#key > span, h1, #panel dd").allTextContents()).toEqual(
        [1, 0, 1].map((i) => HOSTILE_NAMES[i]),
      );
      expect(await page.evaluate(() => "injected" in window)).toBe(false);
    });
  });

  it.each(["compact", "matrix"])("shows an empty drawing as %s", async (layout) => {
    await open(graphOf("a>b"), { layout, component: "cyclic" });
    await page.keyboard.type("n+/a\n");
    expect(await page.textContent("#panel p")).toBe("Level 1, not in this drawing");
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
