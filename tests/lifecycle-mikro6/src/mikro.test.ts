import { Utils } from "@mikro-orm/core";
import { expect, it } from "vitest";
import { mikroSuite } from "../../lifecycle/scenarios/mikro-only.ts";

it("runs on MikroORM 6", () => expect(Utils.getORMVersion()).toMatch(/^6\./));

mikroSuite();
