import { Entity, PrimaryKey, Property, Utils } from "@mikro-orm/core";
import { expect, it } from "vitest";
import { mikroDeclarations } from "../../lifecycle/scenarios/mikro-declarations.ts";
import { mikroSuite } from "../../lifecycle/scenarios/mikro-only.ts";

it("runs on MikroORM 6", () => expect(Utils.getORMVersion()).toMatch(/^6\./));

mikroDeclarations({ Entity, PrimaryKey, Property });
mikroSuite();
