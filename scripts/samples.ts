import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./workspace.ts";

export interface Sample {
  /** The page and the line that the sample starts on. */
  readonly name: string;
  readonly code: string;
  /** Its fence says `ts run`. */
  readonly runs: boolean;
}

export function pages(): string[] {
  const listed = run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard", "*.md").trim().split("\n");
  return listed.filter((page) => !page.startsWith("api/"));
}

export function samplesIn(page: string): Sample[] {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```ts( run)?\n(.*?)^```/gms)].map((match) => ({
    name: `${page.replaceAll("/", "_")}_${text.slice(0, match.index).split("\n").length}`,
    code: match[2] as string,
    runs: match[1] !== undefined,
  }));
}

/** The picture that the samples attach. */
export const PICTURE: string = join(root, "tests/docs/cat.jpg");
