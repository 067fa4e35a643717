// What differs between browsers: the history, gestures, the canvas and the layout. page.test.ts has the rest.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { available, scratchFolder } from "@feedarc/config/testing";
import puppeteer from "puppeteer-core";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { draw } from "../src/index.js";
import { installed } from "./browsers.js";
import { graphOf, resultOf } from "./graphs.js";

const executablePath = process.env.FEEDARC_FIREFOX ?? installed("firefox-esr") ?? installed("firefox");
const folder = scratchFolder(afterAll);

it.skipIf(!available("firefox-esr (set FEEDARC_FIREFOX)", executablePath !== undefined))(
  "the page works in Firefox",
  async () => {
    const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 100_000 });
    onTestFinished(() => browser.close());
    const [page] = await browser.pages();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 500, height: 720 });
    const graph = graphOf("shop>cart cart>price price>tax tax>cart price>shop");
    async function open(layout, hash = "") {
      const file = join(folder, `${layout}.html`);
      writeFileSync(file, draw(graph, resultOf(graph), { layout }).html());
      await page.goto(pathToFileURL(file).href + hash);
    }
    const heading = () => page.$eval("#panel h2", (element) => element.textContent);
    const price = () => page.$eval('[data-node="2"] rect', (element) => element.getBoundingClientRect().toJSON());

    await open("compact");
    const start = await price();
    await page.mouse.move(start.x + 5, start.y + 5);
    await page.mouse.down();
    await page.mouse.move(start.x + 45, start.y + 5);
    await page.mouse.up();
    expect((await price()).x).toBeCloseTo(start.x + 40, -1);
    await page.mouse.click(start.x + 45, start.y + 5);
    expect(await heading()).toBe("price");
    await page.keyboard.type("nb");
    await expect.poll(() => page.evaluate("location.hash"), { timeout: 20_000 }).toBe("#node=price");

    await open("matrix", "#from=tax&to=cart");
    await page.keyboard.type("n");
    expect(await heading()).toBe("price → shop");
    const hasRed = await page.$eval("canvas", async (canvas) => {
      await new Promise(requestAnimationFrame);
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.some((value, i) => i % 4 === 0 && value > 3 * data[i + 1] && data[i + 3] === 255);
    });
    expect([hasRed, await page.evaluate("document.documentElement.scrollWidth"), errors]).toEqual([true, 500, []]);
  },
);
