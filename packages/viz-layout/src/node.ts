export { pictureBytes } from "./picture-file.js";
export { type PngOptions, renderPng } from "./png.js";
