/**
 * Starts `work` only when the result is awaited, as Prisma's own calls do. `$transaction([…])` refuses any promise but
 * Prisma's, and one that had started would write all the same.
 */
export function whenAwaited<T>(work: () => Promise<T>): Promise<T> {
  let started: Promise<T> | undefined;
  const start = (): Promise<T> => (started ??= work());
  return {
    // biome-ignore lint/suspicious/noThenProperty: it is a promise.
    then: (onValue, onError) => start().then(onValue, onError),
    catch: (onError) => start().catch(onError),
    finally: (onEnd) => start().finally(onEnd),
    [Symbol.toStringTag]: "Promise",
  };
}
