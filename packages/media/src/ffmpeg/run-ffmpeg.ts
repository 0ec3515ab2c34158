import { spawn } from "node:child_process";
import { HoldfastError } from "@holdfast/core/decoder";

const MAX_LOG_CHARACTERS = 4096;

export interface Run {
  readonly succeeded: boolean;
  readonly output: readonly Buffer[];
  /** The start of what it wrote to standard error. */
  readonly log: string;
}

/** Runs the program with no shell. When the signal aborts, it is killed, and is gone before this rejects. */
export function runFfmpeg(program: string, parameters: readonly string[], signal: AbortSignal): Promise<Run> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = spawn(program, parameters, { stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
    const output: Buffer[] = [];
    let log = "";
    const kill = (): void => {
      child.kill("SIGKILL");
      // What a wrapper script started may hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    child.on("error", (error) => reject(startFailure(program, error)));
    // Without a free descriptor there are no pipes, and only the error follows.
    if (!child.stdout) return;
    signal.addEventListener("abort", kill);
    child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      if (log.length < MAX_LOG_CHARACTERS) log += text;
    });
    child.on("close", (status) => {
      signal.removeEventListener("abort", kill);
      if (signal.aborted) reject(signal.reason);
      else resolve({ succeeded: status === 0, output, log });
    });
  });
}

function startFailure(program: string, cause: NodeJS.ErrnoException): Error {
  if (cause.code !== "ENOENT" && cause.code !== "EACCES") return cause;
  const message =
    `A video's preview needs FFmpeg, and ${JSON.stringify(program)} could not be run (${cause.code}). Install it with ` +
    "`apt-get install ffmpeg`, `brew install ffmpeg` or `winget install ffmpeg`, or give its path as videoFrame({ ffmpeg }).";
  return new HoldfastError("ffmpeg_not_found", message, { cause });
}
