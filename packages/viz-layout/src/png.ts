import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { InputError } from "@feedarc/graph-core";

export interface PngOptions {
  /** Pixels for each unit of the SVG: 2 by default, or less where that would pass 16 million pixels. */
  scale?: number;
}

const DEFAULT_MAX_PIXELS = 16e6;
const MAX_PIXELS = 200e6;

async function loadRenderer() {
  const read = (specifier: string) => readFile(createRequire(import.meta.url).resolve(specifier));
  const [{ initWasm, Resvg }, wasm, font] = await Promise.all([
    import("@resvg/resvg-wasm"),
    read("@resvg/resvg-wasm/index_bg.wasm"),
    read("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  ]);
  // The host program may use resvg too, which refuses a second start.
  await initWasm(wasm).catch((error: Error) => {
    if (!error.message.includes("Already initialized")) throw error;
  });
  return { Resvg, font };
}

let renderer: ReturnType<typeof loadRenderer> | undefined;

function scaleFor(svg: string, wanted: number | undefined): number {
  const [, width = 1, height = 1] = /<svg[^>]* width="([\d.]+)" height="([\d.]+)"/.exec(svg) ?? [];
  const area = Number(width) * Number(height);
  if (wanted === undefined) return Math.min(2, Math.sqrt(DEFAULT_MAX_PIXELS / area));
  const largest = Math.floor(100 * Math.sqrt(MAX_PIXELS / area)) / 100;
  if (wanted >= 0.01 && wanted <= largest) return wanted;
  throw new InputError(`A PNG of this picture takes a scale from 0.01 to ${largest}, not ${wanted}. SVG has no limit.`);
}

/** Renders a chart or a drawing with the bundled DejaVu Sans, so it looks the same on every machine. */
export async function renderPng(svg: string, options: PngOptions = {}): Promise<Uint8Array> {
  const scale = scaleFor(svg, options.scale);
  renderer ??= loadRenderer();
  const { Resvg, font } = await renderer;
  const picture = new Resvg(svg, {
    font: { fontBuffers: [font], defaultFontFamily: "DejaVu Sans" },
    fitTo: { mode: "zoom", value: scale },
  });
  const image = picture.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    picture.free();
  }
}
