import { Utils } from "@mikro-orm/core";
import * as decorators from "@mikro-orm/decorators/legacy";
import { expect, it } from "vitest";
import { mikroDeclarations } from "../scenarios/mikro-declarations.ts";
import { mikroSuite } from "../scenarios/mikro-only.ts";

it("runs on MikroORM 7", () => expect(Utils.getORMVersion()).toMatch(/^7\./));

mikroDeclarations(decorators);
mikroSuite();
