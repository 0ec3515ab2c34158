export { isPublicAddress } from "./address-guard.js";
export { fromUrl } from "./from-url.js";
export type { FromUrlOptions } from "./options.js";
