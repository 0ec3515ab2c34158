import { expect, it, onTestFinished } from "vitest";

const instants = ["'2026-01-01 00:00:00.000001'", "'2026-01-01 00:00:00.000002'", "'2026-01-01 00:00:00.999999'"];
const huge = ["9007199254740992", "9007199254740993", "9007199254740995"];
const words = ["'a'", "'B'", "'c d'", "'é $x'", "'it''s'", "'Z'"];
const MYSQL = [
  ["enum('user', 'team', '1', 'it''s')", ["'user'", "'team'", "3", "'it''s'"]],
  ["set('z', 'a')", ["'z'", "'a'", "'z,a'"]],
  ["datetime(6)", instants],
  ["bigint", huge],
  ["float", ["0.1", "0.7", "1e-20"]],
  ["binary(2)", ["x'0001'", "x'ff00'", "x'80ff'"]],
  ["varchar(9) collate utf8mb4_bin", words],
  ["varchar(9) charset latin1", words],
];

/** Types for the first column of a key, and values that JavaScript would order or spell in another way. */
const KEYS = {
  mysql: MYSQL,
  mariadb: MYSQL,
  postgres: [
    ["timestamptz", instants],
    ["bigint", huge],
    ["real", ["0.1", "0.7", "1e-20"]],
    ["bytea", ["'\\x0001'", "'\\xff00'", "'\\x80ff'"]],
    ['text collate "C"', words],
    ["inet", ["'10.0.0.2'", "'10.0.0.10'", "'9.0.0.1/8'"]],
  ],
  sqlite: [
    ["real", ["0.1", "0.30000000000000004", "1e-20"]],
    ["text collate nocase", words],
    ["blob", ["1", "0.1", "'text'", "x'00ff'"]],
  ],
};

export function paging(w) {
  it.for(KEYS[w.dialect])(
    "reads each row once, where the key starts with a column of type %s",
    async ([type, values], context) => {
      if (type === "blob") w.lacking(context, "column with values of several types", "prisma");
      const table = w.table("Seat");
      await w.execute(`alter table ${table} rename to ${table}_aside`);
      onTestFinished(async () => {
        await w.execute(`drop table if exists ${table}`);
        await w.execute(`alter table ${table}_aside rename to ${table}`);
      });
      await w.execute(
        `create table ${table} (hall ${type}, place int, image_data text, constraint ${table}_key primary key (hall, place))`,
      );
      const rows = values.flatMap((value, index) => [1, 2, 3].map((place) => [value, place, `${index}-${place}`]));
      const insert = (row) => `(${row[0]}, ${row[1]}, '${row[2]}')`;
      await w.execute(`insert into ${table} values ${rows.map(insert).join(", ")}`);

      const model = w.attachedModels().find(({ name }) => name === w.modelName("Seat"));
      for (const pageSize of [1, 2, 3]) {
        const seen = await Array.fromAsync(
          model.rows({ pageSize }),
          ({ attachments }) => attachments[0].files[0].file.id,
        );
        expect(seen.sort()).toEqual(rows.map((row) => row[2]));
      }
      expect(await model.count()).toBe(rows.length);
      await w.execute(`delete from ${table}`);
    },
  );
}
