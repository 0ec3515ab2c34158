export { type CheckOptions, type CheckReport, checkStorage } from "./check-storage.js";
export { type BrokenRule, ConformanceError } from "./conformance-error.js";
export type { RuleName } from "./rules/rule.js";
