export { type HeicOptions, heic } from "./heic.js";
