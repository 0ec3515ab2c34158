type Method<This> = (this: This, ...parameters: never[]) => unknown;

/** Replaces a method with one that is handed the original, bound to the same `this`. */
export function wrap<This, Parameters extends unknown[], Result>(
  target: object,
  name: string,
  replacement: (self: This, original: (...parameters: Parameters) => Result, ...parameters: Parameters) => Result,
): void {
  const original = (target as Record<string, Method<This>>)[name] as unknown as (
    this: This,
    ...parameters: Parameters
  ) => Result;
  Object.defineProperty(target, name, {
    configurable: true,
    writable: true,
    value(this: This, ...parameters: Parameters): Result {
      return replacement(this, original.bind(this), ...parameters);
    },
  });
}
