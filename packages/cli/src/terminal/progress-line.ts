import type { CommandProgress } from "../commands/command-options.js";

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line that is drawn over and over. It has no bar, since counting the rows first would be a scan of its own. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream;
  #step: string | undefined;
  #drawnAt = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  show({ step, done }: CommandProgress): void {
    if (!this.#stream.isTTY || (step === this.#step && performance.now() - this.#drawnAt < REDRAW_MS)) return;
    this.#step = step;
    this.#drawnAt = performance.now();
    const text = `${step}: ${done.toLocaleString("en")}`;
    this.#stream.write(CLEAR_LINE + text.slice(0, (this.#stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.#step !== undefined) this.#stream.write(CLEAR_LINE);
    this.#step = undefined;
  }
}
