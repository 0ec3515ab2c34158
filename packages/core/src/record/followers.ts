import type { AttachmentState } from "../attacher/attachment-state.js";
import { cacheDraft } from "../attacher/cache-draft.js";
import { type Dependent, Draft } from "../attacher/draft.js";
import { withTempFiles } from "../content/temp-files.js";
import { InvalidSourceError } from "../errors/validation-errors.js";
import { isFileData } from "../file/file-data.js";
import { AS_SOURCE, OPEN, Source } from "../source/source.js";

/** Gives a follower its leader's change, unless it has one of its own. */
export function passToFollower(
  leader: AttachmentState,
  follower: AttachmentState,
  dependent: Dependent | undefined,
): void {
  if (follower.draft && !follower.draft.origin.isImplied) return;
  const draft = impliedDraft(leader, dependent);
  if (draft || follower.draft) follower.change(draft);
}

function impliedDraft(leader: AttachmentState, dependent: Dependent | undefined): Draft | null {
  const { draft } = leader;
  if (!draft || !leader.changed || draft.origin.duplicateOf) return null;
  if (draft.origin.source) return new Draft({ source: sourceOf(leader, draft, draft.origin.source), isImplied: true });
  const destroys = draft.isRemoval && (draft.origin.dependent ?? dependent) === "destroy";
  return destroys ? new Draft({ data: null, isImplied: true, dependent: draft.origin.dependent }) : null;
}

// The follower copies the leader's cached file, so the source itself is read once.
function sourceOf(leader: AttachmentState, draft: Draft, { filename, size }: Source): Source {
  return new Source({ filename, size }, async (options) => {
    const scope = leader.scope(options.signal);
    await withTempFiles((temp) => cacheDraft(leader, draft, { temp, isLimited: true, mayHold: false }, scope));
    const data = draft.cached ?? draft.data;
    if (!isFileData(data)) {
      throw new InvalidSourceError(
        draft.sourceErrors?.[0] ?? { code: "required", message: "has no file to follow", params: {} },
      );
    }
    const file = leader.engine.file(data, draft.held?.writeToCache);
    return { ...(await file[AS_SOURCE]()[OPEN](options)), filename: file.filename, contentType: file.mimeType };
  });
}
