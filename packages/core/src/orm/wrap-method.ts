import { ConfigurationError } from "../errors/holdfast-error.js";

/** For an ORM that lacks an event: replaces a method with one that is handed the original, bound to the same `this`. */
export function wrapMethod<This, Parameters extends unknown[], Result>(
  target: object,
  name: string,
  replacement: (self: This, original: (...parameters: Parameters) => Result, ...parameters: Parameters) => Result,
): void {
  const original = (target as Record<string, ((this: This, ...parameters: Parameters) => Result) | undefined>)[name];
  if (typeof original !== "function") {
    throw new ConfigurationError(
      `This version of the ORM has no ${name}() method, which Holdfast needs. Upgrade the adapter.`,
    );
  }
  Object.defineProperty(target, name, {
    configurable: true,
    writable: true,
    value(this: This, ...parameters: Parameters): Result {
      return replacement(this, original.bind(this), ...parameters);
    },
  });
}
