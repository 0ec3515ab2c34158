import { type FileData, isSameFile, without } from "../file/file-data.js";
import type { Link } from "../model/link.js";
import type { Step } from "../proof/plan.js";
import type { Entry } from "../write/entry.js";
import { dispose } from "./dispose.js";
import { stillNamed } from "./second-look.js";

const postponed = new WeakMap<Link, Step<Entry>[]>();

/** Keeps the steps of an attachment with `hooks: false`, proofs and all, for its attacher's `finalize` or `destroy`. */
export function postpone(steps: readonly Step<Entry>[]): void {
  for (const step of steps) postponed.set(step.write.link, [...stepsOf(step.write.link), step]);
}

/** `cached`, if one of this instance's saves uploaded it. */
export function postponedUpload(link: Link, cached: FileData): FileData | undefined {
  return stepsOf(link).some(({ write }) => isSameFile(write.upload, cached)) ? cached : undefined;
}

export function hasPostponedDelete(link: Link): boolean {
  return stepsOf(link).some(({ write }) => write.kind === "delete");
}

export async function disposePostponed(link: Link): Promise<void> {
  const steps = stepsOf(link);
  postponed.delete(link);
  for (const step of steps.filter(({ proofs, release }) => proofs.length > 0 || release)) {
    // The app may have put a file back in the row since, with `set()`.
    const named = await stillNamed(
      step.write,
      step.proofs.map(({ file }) => file),
    );
    await dispose([{ ...step, proofs: step.proofs.filter(({ file }) => without([file], named).length > 0) }]);
  }
}

const stepsOf = (link: Link): Step<Entry>[] => postponed.get(link) ?? [];
