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
import type { Draft } from "./draft.js";

export interface CacheOptions {
  readonly temp: TempFiles;
  /** Whether the size rules stop the source. */
  readonly isLimited: boolean;
  /** Whether content that is already in memory may stay there, because it is about to be stored. */
  readonly mayHold: boolean;
}

/** Brings the draft's source into the cache, once. Whoever did the work gets the content, to read it cheaply. */
export async function cacheDraft(
  state: AttachmentState,
  draft: Draft,
  options: CacheOptions,
  scope: Scope,
): Promise<Content | undefined> {
  const { source } = draft.origin;
  if (!source) return undefined;
  if (draft.caching) return draft.caching.then(() => undefined);
  const work = cacheSource(state, draft, source, options, scope);
  draft.caching = work.then(() => {});
  draft.caching.catch(() => {
    draft.caching = undefined;
  });
  const content = await work;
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
    const { data, content } =
      mayHold && incoming.content.payload.kind === "bytes"
        ? await hold(state, draft, incoming, storage, scope)
        : await upload(engine, incoming, { ...draft.options, storage, temp }, scope);
    draft.cached = data;
    draft.data = data;
    return content;
  } catch (error) {
    if (!(error instanceof InvalidSourceError)) throw error;
    draft.sourceErrors = await issuesFor(error, state, source, scope);
    return undefined;
  }
}

async function hold(
  { engine }: AttachmentState,
  draft: Draft,
  incoming: Incoming,
  storage: string,
  scope: Scope,
): Promise<{ data: FileData; content: Content }> {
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
      draft.held = undefined;
    } catch (error) {
      writing = undefined;
      throw error;
    }
  };
  draft.held = { bytes: await content.bytes(), writeToCache: () => (writing ??= write()) };
  return { data, content };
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
