import { expect, it } from "vitest";
import { Savepoints } from "./savepoints.js";

// One write is made before each statement.
it.each([
  [["SAVEPOINT a", "ROLLBACK TO SAVEPOINT a"], 1],
  [['savepoint "A-1";', "savepoint b", "/* why */ rollback work to `a-1`"], 1],
  [["savepoint a", "savepoint a", "rollback to a"], 2],
  [["savepoint a", "savepoint a", "release savepoint a", "rollback to a"], 1],
  [["savepoint a", "rollback to a", "set local x = 'y'; rollback to a"], 1],
  [["savepoint a", "rollback to earlier"], 0],
  [["savepoint a", "set local x = '; rollback to a'"], undefined],
  [["savepoint a", "insert into notes values ('x'); -- rollback to a"], undefined],
  [["rollback"], undefined],
])("after %j, %s writes stand", (statements, standing) => {
  const savepoints = new Savepoints();
  expect(statements.map((sql, index) => savepoints.follow(sql, index + 1)).at(-1)).toBe(standing);
});
