import { Console } from "node:console";
import { CommanderError } from "commander";
import { createProgram } from "./terminal/program.js";
import { COULD_NOT_RUN } from "./terminal/run-command.js";

// Standard output is for the report alone, and Sequelize logs every query there by default.
globalThis.console = new Console(process.stderr);

// `holdfast check | head` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
}

// The app's modules may hold connections that `close` does not know of. Writes to a pipe end later than they return.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
process.exit();
