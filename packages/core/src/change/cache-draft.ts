import type { Content } from "../content/content.js";
import { fileInfo } from "../content/content-view.js";
import type { TempFiles } from "../content/temp-files.js";
import { precheckRules, sizeLimitsOf } from "../engine/check-rules.js";
import { type Incoming, openSource } from "../engine/incoming.js";
import type { Scope } from "../engine/scope.js";
import { upload } from "../engine/upload.js";
import { FileTooLargeError, InvalidSourceError, type ValidationIssue } from "../errors/validation-errors.js";
import type { FileData } from "../file/file-data.js";
import type { Source } from "../source/source.js";
import type { AttachmentState } from "./attachment-state.js";
import { flush } from "./change.js";
import { copySpent } from "./copy-spent.js";
import type { Draft } from "./draft.js";

export interface CacheOptions {
  readonly temp: TempFiles;
  /** Whether the size rules stop the source. */
  readonly isLimited: boolean;
  /** Whether content that is already in memory may stay there, because it is about to be stored. */
  readonly mayHold: boolean;
}

/** Brings the draft's source into the cache once, or copies a spent file. Whoever did the work gets the content, to read it cheaply. */
export async function cacheDraft(
  state: AttachmentState,
  draft: Draft,
  options: CacheOptions,
  scope: Scope,
): Promise<Content | undefined> {
  const content = await draft.readOnce(async () => {
    const { change } = draft;
    if (change.state === "assigned") return cacheSource(state, draft, change.source, options, scope);
    if (change.state === "spent") await copySpent(state, draft, scope);
    return undefined;
  });
  if (content)
    await state.engine.notify("cached", state.engine.file(draft.cached as FileData, draft.held?.writeToCache), scope);
  return content;
}

async function cacheSource(
  state: AttachmentState,
  draft: Draft,
  source: Source,
  { temp, isLimited, mayHold }: CacheOptions,
  scope: Scope,
): Promise<Content | undefined> {
  const { engine } = state;
  const { metadata: extractors, validate: rules } = engine.settings;
  const storage = engine.storages.cacheKey(scope);
  try {
    const maxSize = isLimited ? sizeLimitsOf(rules).maxSize : undefined;
    const incoming = await openSource(source, { temp, signal: scope.signal, extractors, maxSize });
    if (mayHold && incoming.content.payload.kind === "bytes") {
      await hold(state, draft, incoming, storage, scope);
      return incoming.content;
    }
    const { data, content } = await upload(engine, incoming, { ...draft.options, storage, temp }, scope);
    draft.advance(() => ({ state: "cached", file: data }));
    return content;
  } catch (error) {
    if (!(error instanceof InvalidSourceError)) throw error;
    const issues = await issuesFor(error, state, source, scope);
    draft.advance(() => ({ state: "refused", issues }));
    return undefined;
  }
}

async function hold(
  { engine }: AttachmentState,
  draft: Draft,
  incoming: Incoming,
  storage: string,
  scope: Scope,
): Promise<void> {
  const { content } = incoming;
  const metadata = { ...(await engine.extract(incoming, scope)), ...draft.options.metadata };
  const data = { id: engine.writer.randomId(metadata), storage, metadata };
  let writing: Promise<void> | undefined;
  const write = async (): Promise<void> => {
    try {
      await engine.writer.put(data, { payload: content.payload, metadata }, draft.options, {
        ...scope,
        signal: undefined,
      });
      draft.advance(flush);
    } catch (error) {
      writing = undefined;
      throw error;
    }
  };
  const bytes = await content.bytes();
  draft.advance(() => ({ state: "held", file: data, bytes, writeToCache: () => (writing ??= write()) }));
}

// The rule that set the limit has the message that the app chose.
async function issuesFor(
  error: InvalidSourceError,
  { engine }: AttachmentState,
  { filename, contentType }: Source,
  scope: Scope,
): Promise<ValidationIssue[]> {
  if (!(error instanceof FileTooLargeError)) return [error.issue];
  const rules = engine.settings.validate.filter((rule) => rule.precheck?.maxSize !== undefined);
  const issues = await precheckRules(rules, fileInfo({ filename, size: error.size, mime_type: contentType }), scope);
  return issues.length > 0 ? issues : [error.issue];
}
