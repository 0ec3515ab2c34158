import { Content } from "../content/content.js";
import type { TempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Incoming } from "../engine/incoming.js";
import { isPending, mapLeaves, PendingDerivative } from "./derivatives.js";
import type { Rendition } from "./rendition.js";

/** The same rendition, with what it had in memory moved to temporary files. */
export async function onDisk(
  engine: Engine,
  rendition: Rendition,
  temp: TempFiles,
  signal: AbortSignal | undefined,
): Promise<Rendition> {
  const move = async ({ content, metadata }: Incoming): Promise<Incoming> => {
    const { kind, size } = await content.rereadable();
    if (kind !== "bytes") return { content, metadata };
    return {
      content: new Content({ kind: "path", path: await content.copyToDisk(), size }, { temp, signal }),
      metadata,
    };
  };
  return {
    ...rendition,
    original: rendition.original && (await move(rendition.original)),
    derivatives: await mapLeaves(
      rendition.derivatives,
      isPending,
      engine,
      async ({ file, storage }) => new PendingDerivative(await move(file), storage),
    ),
  };
}
