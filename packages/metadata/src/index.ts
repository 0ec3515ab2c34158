export { type ChecksumAlgorithm, checksum } from "./checksum.js";
export { dimensions } from "./dimensions/dimensions.js";
export { mimeType } from "./mime/mime-type.js";
