import type { MessagePort } from "node:worker_threads";
import type { DecodeErrorCode } from "./decode-error.js";

/** Each task has a port of its own, so that a late message cannot be taken for the next task's. */
export interface Assignment {
  readonly task: unknown;
  readonly port: MessagePort;
}

export type Ending =
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "refusal"; readonly code: DecodeErrorCode; readonly message: string }
  /** A failure that nobody foresaw. `systemCode` is set when it is the disk's, and says nothing about the file. */
  | { readonly kind: "crash"; readonly message: string; readonly systemCode?: string | undefined };

export type FromThread =
  | { readonly kind: "started" }
  | { readonly kind: "question"; readonly id: number; readonly question: unknown }
  | Ending;

export type Reply =
  | { readonly kind: "answer"; readonly id: number; readonly answer: unknown }
  | { readonly kind: "declined"; readonly id: number };
