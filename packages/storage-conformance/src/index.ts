export { type ConformanceOptions, type ConformanceReport, checkStorage } from "./check-storage.js";
export { type BrokenRule, ConformanceError } from "./conformance-error.js";
export type { RuleName } from "./rules/rule.js";
