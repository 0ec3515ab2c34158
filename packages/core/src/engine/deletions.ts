import type { Storage } from "../storage/storage.js";

// Two writers may both delete the file they replaced. A new file must not take its id between the two deletions.
const running = new WeakMap<Storage, Set<{ readonly ids: readonly string[] }>>();

export function isBeingDeleted(storage: Storage, id: string): boolean {
  return [...(running.get(storage) ?? [])].some(({ ids }) => ids.includes(id));
}

export async function whileDeleting<T>(storage: Storage, ids: readonly string[], work: () => Promise<T>): Promise<T> {
  const deletions = running.get(storage) ?? new Set();
  const deletion = { ids };
  running.set(storage, deletions.add(deletion));
  try {
    return await work();
  } finally {
    deletions.delete(deletion);
  }
}
