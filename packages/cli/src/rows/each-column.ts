import { type CommandOptions, DEFAULT_CONCURRENCY } from "../commands/command-options.js";
import { type Column, columnsOf } from "./column.js";

/**
 * Visits every column of every row, and resolves to the number of rows. Visits that return a promise overlap. After a
 * failure no more start, and the rejection waits for those that are running.
 */
export async function eachColumn(
  { models, signal, onProgress, concurrency = DEFAULT_CONCURRENCY }: CommandOptions,
  verb: string,
  visit: (column: Column) => Promise<void> | void,
): Promise<number> {
  const running = new Set<Promise<unknown>>();
  const failures: unknown[] = [];
  let rows = 0;
  let wake = (): void => {};
  const track = (work: Promise<void>): void => {
    const tracked = work
      .catch((error: unknown) => failures.push(error))
      .then(() => {
        running.delete(tracked);
        wake();
      });
    running.add(tracked);
  };

  try {
    for (const model of models) {
      const step = `${verb} ${model.name}`;
      let done = 0;
      for await (const { key, attachments } of model.rows({ signal })) {
        for (const column of attachments.flatMap((attachment) => columnsOf(model, key, attachment))) {
          signal?.throwIfAborted();
          if (failures.length > 0) throw failures[0];
          const work = visit(column);
          if (work) track(work);
          if (running.size >= concurrency) {
            await new Promise<void>((resolve) => {
              wake = resolve;
            });
          }
        }
        done++;
        onProgress?.({ step, done });
      }
      rows += done;
    }
  } finally {
    await Promise.all(running);
  }
  signal?.throwIfAborted();
  if (failures.length > 0) throw failures[0];
  return rows;
}
