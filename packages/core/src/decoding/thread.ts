import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { HoldfastError, messageOf } from "../errors/holdfast-error.js";
import { DecodeError } from "./decode-error.js";
import type { Assignment, Ending, FromThread, Reply } from "./task-messages.js";

type Answerer = (question: never) => unknown;

/** One worker thread, which does one task at a time and keeps the process alive only meanwhile. */
export class Thread {
  readonly #file: URL;
  readonly #worker: Worker;
  #hasStarted = false;
  #isUsable = true;
  #onDeath: ((cause: unknown) => void) | undefined;

  constructor(file: URL) {
    this.#file = file;
    // The app's flags would load its instrumentation again, and `--input-type` stops a worker from starting.
    this.#worker = new Worker(file, { execArgv: [] });
    const die = (cause: unknown): void => {
      this.#isUsable = false;
      this.#onDeath?.(cause);
    };
    this.#worker.on("error", die).on("exit", (status) => die(new Error(`its thread ended with status ${status}`)));
  }

  get isUsable(): boolean {
    return this.#isUsable;
  }

  async run(task: unknown, answer: Answerer | undefined, signal: AbortSignal): Promise<unknown> {
    const declined: unknown[] = [];
    const ending = await this.#exchange(task, signal, async (question) => {
      try {
        return await answer?.(question);
      } catch (error) {
        declined.push(error);
        throw error;
      }
    }).catch(async (error: unknown) => {
      await this.end();
      throw error;
    });
    // WebAssembly that has trapped may have left its memory in any state.
    if (ending.kind === "crash") await this.end();
    if (declined.length > 0) throw declined[0];
    return resultOf(ending);
  }

  async end(): Promise<void> {
    this.#isUsable = false;
    this.#worker.ref();
    await this.#worker.terminate();
  }

  async #exchange(task: unknown, signal: AbortSignal, answer: Answerer): Promise<Ending> {
    const { port1: port, port2: theirs } = new MessageChannel();
    try {
      return await new Promise<Ending>((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason), { once: true });
        this.#onDeath = (cause) =>
          this.#hasStarted ? resolve({ kind: "crash", message: messageOf(cause) }) : reject(this.#unavailable(cause));
        port.on("message", (message: FromThread) => {
          if (message.kind === "started") this.#hasStarted = true;
          else if (message.kind === "question") void reply(port, message.id, () => answer(message.question as never));
          else resolve(message);
        });
        this.#worker.ref();
        this.#worker.postMessage({ task, port: theirs } satisfies Assignment, [theirs]);
      });
    } finally {
      this.#onDeath = undefined;
      this.#worker.unref();
      port.close();
    }
  }

  #unavailable(cause: unknown): HoldfastError {
    const message =
      `A decoder's worker thread could not start from ${this.#file.href} (${messageOf(cause)}). ` +
      "If the app is bundled, leave the decoder's package out of the bundle, as `serverExternalPackages` does in Next.js.";
    return new HoldfastError("decoder_unavailable", message, { cause });
  }
}

async function reply(port: MessagePort, id: number, answer: () => unknown): Promise<void> {
  try {
    port.postMessage({ kind: "answer", id, answer: await answer() } satisfies Reply);
  } catch {
    port.postMessage({ kind: "declined", id } satisfies Reply);
  }
}

function resultOf(ending: Ending): unknown {
  if (ending.kind === "result") return ending.result;
  if (ending.kind === "refusal") throw new DecodeError(ending.code, ending.message);
  if (ending.systemCode) throw Object.assign(new Error(ending.message), { code: ending.systemCode });
  throw new DecodeError("image_corrupt", `made its decoder fail (${ending.message}).`);
}
