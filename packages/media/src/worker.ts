import { serveTasks } from "@holdfast/core/decoder";
import { isCommon, readCommon } from "./container/read-common.js";
import { readOther } from "./container/read-other.js";
import type { RangedFile } from "./container/recording.js";
import type { ContainerTask, Range } from "./read-recording.js";

serveTasks<ContainerTask, Range, Uint8Array>(async ({ container, size }, ask) => {
  const file: RangedFile = { size, read: (start, end) => ask([start, end]) };
  const common = (await isCommon(container, file)) ? await readCommon(container, file).catch(() => null) : null;
  return common ?? readOther(file);
});
