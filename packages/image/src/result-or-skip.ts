import type { WorkScope } from "@holdfast/core";
import type { Attempt, Subject, Workshop } from "./workshop.js";

/** What was made, or nothing for a file that goes on without it. A fault that lets the file go on is reported. */
export async function resultOrSkip<T>(
  attempt: Attempt<T>,
  { decoder }: Subject,
  { skips }: Workshop,
  { report }: Pick<WorkScope, "report">,
): Promise<T | undefined> {
  if (attempt.state === "done") return attempt.result;
  if (attempt.state === "pictureless" || (attempt.state === "unsupported" && skips)) return undefined;
  if (!report || !(skips || decoder?.isPreview)) throw attempt.error;
  await report(attempt.error);
  return undefined;
}
