import { extname } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { type PngOptions, renderPng } from "./png.js";

type PictureFormat = "svg" | "png" | "html";

/** The format that a file's name asks for; throws if there is none. */
function pictureFormat(fileName: string, kind: "chart" | "drawing"): PictureFormat {
  const extension = extname(fileName).slice(1).toLowerCase();
  if (extension === "svg" || extension === "png" || (extension === "html" && kind === "drawing")) return extension;
  const choices = kind === "chart" ? ".svg or .png" : ".svg, .png or .html";
  throw new InputError(`Cannot write a ${kind} to ${fileName}: end the name with ${choices}.`);
}

/** The contents of a file of that name, for a chart (its SVG text) or a drawing. */
export async function pictureBytes(
  picture: string | { svg: string; html(): string },
  fileName: string,
  options: PngOptions = {},
): Promise<Uint8Array> {
  const isChart = typeof picture === "string";
  const format = pictureFormat(fileName, isChart ? "chart" : "drawing");
  const svg = isChart ? picture : picture.svg;
  if (format === "png") return renderPng(svg, options);
  return new TextEncoder().encode(format === "html" && !isChart ? picture.html() : svg);
}
