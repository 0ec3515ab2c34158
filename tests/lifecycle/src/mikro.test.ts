import { Utils } from "@mikro-orm/core";
import { expect, it } from "vitest";
import { mikroSuite } from "../scenarios/mikro-only.ts";

it("runs on MikroORM 7", () => expect(Utils.getORMVersion()).toMatch(/^7\./));

mikroSuite();
