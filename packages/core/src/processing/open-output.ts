import type { TempFiles } from "../content/temp-files.js";
import { type Incoming, openSource } from "../engine/incoming.js";
import { splitFilename } from "../source/filename.js";
import { toSource } from "../source/to-source.js";

/** Opens what a processor or deriver returned. One with no name, or only a temporary one, takes after `parentName`. */
export async function openOutput(
  output: unknown,
  parentName: string | null,
  temp: TempFiles,
  signal: AbortSignal | undefined,
): Promise<Incoming> {
  const incoming = await openSource(toSource(output), { temp, signal });
  const { filename } = incoming.metadata;
  if (filename !== null && !temp.named(filename)) return incoming;
  const [stem, extension] = splitFilename(parentName ?? "");
  const inherited = parentName && stem + (splitFilename(filename ?? "")[1] || extension);
  return { ...incoming, metadata: { ...incoming.metadata, filename: inherited ?? filename } };
}
