export { type AttachmentUsage, type CheckOptions, type CheckReport, check } from "./commands/check.js";
export type { CommandOptions, CommandProgress } from "./commands/command-options.js";
export { type MoveOptions, move } from "./commands/move.js";
export { type RegenerateOptions, regenerate } from "./commands/regenerate.js";
export type { RewriteOptions, RewriteReport } from "./commands/rewrite.js";
export { type SweepOptions, type SweepRefusal, type SweepReport, sweep } from "./commands/sweep.js";
export type { Finding, FindingKind, Report } from "./report/findings.js";
export type { Waiting } from "./survey/survey.js";
export type { HoldfastConfig } from "./terminal/load-config.js";
