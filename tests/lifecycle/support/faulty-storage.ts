const METHODS = ["put", "putFile", "copyFrom", "open", "read", "stat", "delete", "deleteMany"];

/** Adds `calls` and `intercept` to a real storage. `intercept(method, id)` may throw, or wait. */
export function faulty(storage) {
  const state = { calls: [], intercept: undefined };
  for (const method of METHODS.filter((name) => storage[name])) {
    const original = storage[method].bind(storage);
    storage[method] = async (...parameters) => {
      state.calls.push(method);
      await state.intercept?.(method, method === "copyFrom" ? parameters[2] : parameters[0]);
      return original(...parameters);
    };
  }
  return Object.assign(state, { storage });
}

export const isWrite = (method) => ["put", "putFile", "copyFrom"].includes(method);

/** Holds the first call that `matches` until `release` is called. */
export function pause(faultyStorage, matches) {
  const reached = Promise.withResolvers();
  const released = Promise.withResolvers();
  faultyStorage.intercept = (method) => {
    if (!matches(method)) return;
    faultyStorage.intercept = undefined;
    reached.resolve();
    return released.promise;
  };
  return { reached: reached.promise, release: released.resolve };
}
