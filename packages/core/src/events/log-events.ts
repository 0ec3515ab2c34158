import { messageOf } from "../errors/holdfast-error.js";
import { type HoldfastEvent, subscribe } from "./instrument.js";

export interface LogOptions {
  /** Receives each line. `console.log` by default. */
  readonly log?: (line: string) => void;
  readonly format?: (event: HoldfastEvent) => string;
  /** The names of the events to log. All by default. */
  readonly events?: readonly string[];
}

/**
 * Logs one line per event, until the returned function is called.
 *
 * @example
 * logEvents({ log: (line) => logger.debug(line) });
 */
export function logEvents({ log = console.log, format = formatEvent, events }: LogOptions = {}): () => void {
  return subscribe((event) => {
    if (!events || events.includes(event.name)) log(format(event));
  });
}

// JSON keeps a line break in a filename from starting a line of its own.
function formatEvent(event: HoldfastEvent): string {
  const failure = "error" in event ? ` failed: ${JSON.stringify(messageOf(event.error))}` : "";
  return `holdfast ${event.name} (${event.duration.toFixed(1)} ms) ${JSON.stringify(event.details)}${failure}`;
}
