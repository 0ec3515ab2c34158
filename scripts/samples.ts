import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, root } from "./workspace.ts";

export interface Sample {
  /**
   * Where it is compiled. A guide's samples start with a comment that names their file, as in `// db.ts`, and share a
   * folder. Any other sample has one of its own.
   */
  readonly folder: string;
  readonly file: string;
  readonly code: string;
  /** Its fence says `ts run`. */
  readonly runs: boolean;
}

export function pages(): string[] {
  return filesIn(root, "*.md").filter((page) => !page.startsWith("api/"));
}

export function samplesIn(page: string): Sample[] {
  const text = readFileSync(join(root, page), "utf8");
  const guide = page.replaceAll("/", "_");
  return [...text.matchAll(/^```(?:ts|prisma)( run)?\n(.*?)^```/gms)].map(({ 1: run, 2: code = "", index }) => {
    const file = /^\/\/ ([\w.-]+\.(?:ts|prisma))\n/.exec(code)?.[1];
    const folder = file ? guide : `${guide}_${text.slice(0, index).split("\n").length}`;
    return { folder, file: file ?? "sample.ts", code, runs: run !== undefined };
  });
}

/** The samples whose fence names the file that they come from, as in `ts examples/nextjs/lib/photo.ts`. */
export function quotesIn(page: string): { file: string; code: string }[] {
  const fences = readFileSync(join(root, page), "utf8").matchAll(/^```\w+ (\S+\/\S+)\n(.*?)^```/gms);
  return [...fences].map(([, file = "", code = ""]) => ({ file, code }));
}

/** The picture that the samples attach. */
export const PICTURE: string = join(root, "tests/docs/cat.jpg");
