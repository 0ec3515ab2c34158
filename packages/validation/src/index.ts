export {
  type Dimensions,
  maxDimensions,
  maxHeight,
  maxWidth,
  minDimensions,
  minHeight,
  minWidth,
} from "./dimension-rules.js";
export { allowExtensions, denyExtensions } from "./extension-rules.js";
export { ifPasses } from "./if-passes.js";
export { allowMimeTypes, denyMimeTypes } from "./mime-type-rules.js";
export type { Size } from "./parse-size.js";
export type { RuleOptions } from "./rule-options.js";
export { maxSize, minSize } from "./size-rules.js";
