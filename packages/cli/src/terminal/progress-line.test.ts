import { expect, it } from "vitest";
import { ProgressLine } from "./progress-line.ts";

function drawn(terminal) {
  const written = [];
  const line = new ProgressLine({ ...terminal, write: (text) => written.push(text) });
  line.show({ step: "Reading Photo", done: 12_000 });
  line.show({ step: "Listing a-storage-with-a-long-name", done: 1 });
  line.clear();
  return written;
}

it("redraws one line on a terminal, within its width, and clears it", () => {
  expect(drawn({ isTTY: true, columns: 22 })).toEqual(
    ["Reading Photo: 12,000", "Listing a-storage-wit", ""].map((text) => `\r\u001b[K${text}`),
  );
});

it("writes nothing to a log", () => expect(drawn({ isTTY: false })).toEqual([]));
