import { TempFiles } from "../content/temp-files.js";

/** A private copy on disk. Call `dispose()`, or hold it with `await using`. */
export interface TemporaryFile extends AsyncDisposable {
  readonly path: string;
  dispose(): Promise<void>;
}

export async function createTemporaryFile(
  extension: string | null,
  fill: (path: string) => Promise<void>,
): Promise<TemporaryFile> {
  const temp = new TempFiles();
  const dispose = (): Promise<void> => temp.dispose();
  const path = temp.path(extension);
  try {
    await fill(path);
  } catch (error) {
    await dispose();
    throw error;
  }
  return { path, dispose, [Symbol.asyncDispose]: dispose };
}
