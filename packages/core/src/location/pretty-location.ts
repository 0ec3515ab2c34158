import type { Location } from "../engine/slots.js";
import { fitFilename } from "../source/filename.js";
import { pathSegment } from "./path-segment.js";

export interface PrettyLocationOptions {
  /** An attribute to use in place of the primary key, such as a slug. */
  readonly identifier?: string;
}

/** Ids such as `photo/42/image/<random>.jpg`, and `photo/42/image/small-<random>.jpg` for a derivative. */
export function prettyLocation({ identifier }: PrettyLocationOptions = {}): Location<object, object> {
  return (_file, { model, key, record, name, derivative, defaultId }) => {
    const row = identifier ? [(record as Record<string, unknown> | null)?.[identifier]] : Object.values(key ?? {});
    const folders = [model?.toLowerCase(), row.map(keyText).join("-"), name].filter((folder) => folder);
    const prefix = derivative ? `${segment(derivative.join("-"))}-` : "";
    return [...folders.map((folder) => segment(folder as string)), prefix + defaultId].join("/");
  };
}

const segment = (text: string): string => fitFilename(pathSegment(text), 150);

function keyText(value: unknown): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return value instanceof Date ? value.toISOString() : String(value ?? "");
}
