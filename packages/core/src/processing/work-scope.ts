import type { TempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Scope } from "../engine/scope.js";
import type { WorkScope } from "../engine/slots.js";

export function workScope(engine: Engine, temp: TempFiles, scope: Scope): WorkScope {
  return { ...scope, tempPath: (extension) => temp.path(extension), report: (error) => engine.report(error, scope) };
}
