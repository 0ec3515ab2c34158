import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pdfFile } from "../packages/pdf/test/pdf-file.ts";
import { run } from "./workspace.ts";

// A file that heic() refuses has been through its WebAssembly too.
const program = (load: string): string => `(async () => {
  const { createUploader, fromPath } = await ${load}("@holdfast/core");
  const { heic } = await ${load}("@holdfast/heic");
  const { duration } = await ${load}("@holdfast/media");
  const { pageCount } = await ${load}("@holdfast/pdf");
  const files = createUploader({ metadata: [pageCount(), duration()] });
  console.log("%s %s %s",
    (await files.extractMetadata(fromPath("two.pdf"))).page_count,
    (await files.extractMetadata(fromPath("second.au"))).duration,
    await heic().decode("two.pdf", { maxPixels: 1 }).catch((error) => error.name),
  );
})();`;

/** Starts each decoder's worker thread from both builds, in a project where the packages are installed. */
export function runDecoderThreads(project: string, node: string): void {
  const header = Buffer.from(Uint32Array.of(0x2e736e64, 24, 8000, 1, 8000, 1).buffer).swap32();
  writeFileSync(join(project, "second.au"), Buffer.concat([header, Buffer.alloc(8000)]));
  writeFileSync(join(project, "two.pdf"), pdfFile([{}, {}]));
  for (const load of ["import", "require"]) {
    const output = run(project, node, "--input-type=commonjs", "--eval", program(load)).trim();
    if (output !== "2 1 DecodeError") throw new Error(`With ${load}, the decoders gave: ${output}`);
  }
}
