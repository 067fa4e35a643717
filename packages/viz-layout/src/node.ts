export { type PictureFormat, pictureBytes, pictureFormat } from "./picture-file.js";
export { type PngOptions, renderPng } from "./png.js";
