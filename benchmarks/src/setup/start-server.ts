import { fork } from "node:child_process";

export interface Server {
  readonly origin: string;
  stop(): void;
}

/** Starts a script in `processes/` that listens on loopback, sends its origin, and ends when it is disconnected. */
export function startServer(script: string, parameters: readonly string[] = []): Promise<Server> {
  const child = fork(new URL(`../processes/${script}`, import.meta.url), parameters);
  return new Promise((resolve, reject) => {
    child.once("message", (origin) => resolve({ origin: String(origin), stop: () => child.disconnect() }));
    child.once("exit", () => reject(new Error(`${script} ended before it listened.`)));
  });
}
