import { contentView } from "../content/content-view.js";
import type { TempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Incoming } from "../engine/incoming.js";
import type { Scope } from "../engine/scope.js";
import type { ProcessScope } from "../engine/slots.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { instrument } from "../events/instrument.js";
import { deepMerge } from "../file/tree.js";
import { isPlainObject } from "../source/describe-value.js";
import { cleanFilename, extensionOf } from "../source/filename.js";
import { openOutput } from "./open-output.js";
import { workScope } from "./work-scope.js";

export type Stash = Readonly<Record<string, unknown>>;

export interface Processed {
  /** Null when a processor halted. */
  readonly result: Incoming | null;
  readonly stash: Stash;
}

class Halt extends Error {}

export function runProcessors(engine: Engine, original: Incoming, temp: TempFiles, scope: Scope): Promise<Processed> {
  return instrument("process", { name: scope.name, filename: original.metadata.filename }, async () => {
    let stash: Stash = {};
    const processScope: ProcessScope = {
      ...workScope(engine, temp, scope),
      stash(values) {
        stash = deepMerge(stash, values) as Stash;
      },
      halt() {
        throw new Halt("A processor called halt().");
      },
    };
    try {
      const result = await runChain(engine, original, temp, processScope);
      return { result, stash };
    } catch (error) {
      if (error instanceof Halt) return { result: null, stash };
      throw error;
    }
  });
}

async function runChain(engine: Engine, original: Incoming, temp: TempFiles, scope: ProcessScope): Promise<Incoming> {
  let file = original;
  for (const processor of engine.settings.process) {
    scope.signal?.throwIfAborted();
    file = await applyOutput(file, await processor(contentView(file.content, file.metadata), scope), temp, scope);
  }
  if (file.content === original.content) return file;
  return { content: file.content, metadata: await engine.extract(file, scope) };
}

async function applyOutput(file: Incoming, output: unknown, temp: TempFiles, scope: Scope): Promise<Incoming> {
  if (output === undefined || output === null) return file;
  if (isPlainObject(output) && Object.keys(output).join() === "filename") {
    const filename = cleanFilename(output.filename);
    if (filename === null) throw new ConfigurationError("A processor returned an empty `filename`.");
    return { content: file.content, metadata: { ...file.metadata, filename } };
  }
  const { content, metadata } = await openOutput(output, file.metadata.filename, temp, scope.signal);
  const keepsType = extensionOf(metadata.filename) === extensionOf(file.metadata.filename);
  const mimeType = metadata.mime_type ?? (keepsType ? file.metadata.mime_type : null);
  return { content, metadata: { ...file.metadata, ...metadata, mime_type: mimeType } };
}
