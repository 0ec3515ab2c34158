import { readFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { DecodeError, serveTasks } from "../dist/decoder.js";

serveTasks(async (task, ask) => {
  if (task === "spin") for (;;);
  if (task === "refuse") throw new DecodeError("password_protected", "is locked.");
  if (task === "trap") throw new WebAssembly.RuntimeError("unreachable");
  if (task === "exit") process.exit(3);
  if (task === "read") readFileSync(new URL("absent", import.meta.url));
  return task === "ask" ? Promise.all([ask(1), ask(2)]) : threadId;
});
