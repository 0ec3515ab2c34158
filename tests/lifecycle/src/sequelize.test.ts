import { describe } from "vitest";
import { sequelizeOnly, withCls } from "../scenarios/sequelize-only.ts";
import { suite } from "../scenarios/suite.ts";
import { databases } from "../support/databases.ts";
import { sequelizeDriver } from "../support/sequelize-driver.ts";
import { useWorld } from "../support/world.ts";

suite(sequelizeDriver, sequelizeOnly);

for (const database of databases) {
  for (const promote of ["after-commit", "on-save"]) {
    describe.skipIf(database.url === undefined)(`${database.dialect}, ${promote}, CLS`, () =>
      withCls(useWorld({ driver: sequelizeDriver, ...database, promote, cls: true })),
    );
  }
}
