import { shared } from "../copies/shared.js";
import { type FileData, isSameFile } from "../file/file-data.js";
import type { Link } from "../model/link.js";
import type { Step } from "../proof/plan.js";
import type { Entry } from "../write/entry.js";
import { dispose } from "./dispose.js";

const postponed = shared("core.postponed", () => new WeakMap<Link, Step<Entry>[]>());

/** Keeps the steps of an attachment with `hooks: false`, proofs and all, for its attacher's `finalize` or `destroy`. */
export function postpone(steps: readonly Step<Entry>[]): void {
  for (const step of steps) postponed.set(step.write.link, [...stepsOf(step.write.link), step]);
}

/** `cached`, if one of this instance's saves uploaded it. */
export function postponedUpload(link: Link, cached: FileData): FileData | undefined {
  return stepsOf(link).some(({ write }) => write.uploads.some((upload) => isSameFile(upload, cached)))
    ? cached
    : undefined;
}

export function hasPostponedDelete(link: Link): boolean {
  return stepsOf(link).some(({ write }) => write.kind === "delete");
}

export async function disposePostponed(link: Link): Promise<void> {
  const steps = stepsOf(link);
  postponed.delete(link);
  await dispose(steps);
}

const stepsOf = (link: Link): Step<Entry>[] => postponed.get(link) ?? [];
