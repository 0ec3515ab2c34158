export { DataUriError } from "./data-uri-error.js";
export { type FromDataUriOptions, fromDataUri } from "./from-data-uri.js";
export { type DataUriOptions, type DataUriSource, parseDataUri } from "./parse-data-uri.js";
export { toBase64, toDataUri } from "./to-data-uri.js";
