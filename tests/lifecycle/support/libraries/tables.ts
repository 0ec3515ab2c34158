import { LIST, snake } from "../models.ts";

/**
 * The libraries that write rows explicitly get their tables from one description:
 * `{ model, name, key, columns, attachments }`, where `columns` maps a property to one of the kinds below.
 */
const TYPES = {
  postgres: { serial: "serial", uuid: "uuid", time: "timestamp(3)", json: "jsonb", list: "text" },
  mysql: { serial: "int auto_increment", uuid: "char(36)", time: "datetime(3)", json: "json", list: "longtext" },
  sqlite: { serial: "integer", uuid: "text", time: "datetime", json: "json", list: "text" },
};
const EVERYWHERE = {
  text: "text",
  string: "varchar(190)",
  unique: "varchar(190) unique",
  int: "int",
  version: "int default 1",
};

export const familyOf = (dialect) => (dialect === "mariadb" ? "mysql" : dialect);

export function createTableSql(dialect, { name, key, columns, attachments }, columnType) {
  const types = { ...EVERYWHERE, ...TYPES[familyOf(dialect)] };
  const data = attachments.map(([name, , , kind]) => [
    `${name}Data`,
    columnType === "json" ? "json" : kind === LIST ? "list" : "text",
  ]);
  const all = [...Object.entries(columns), ...data].map(([property, kind]) => `${snake(property)} ${types[kind]}`);
  return `create table ${name} (${all.join(", ")}, primary key (${key.join(", ")}))`;
}

/** The attachments of a table, for an adapter that takes them by name. */
export function declarationsOf(adapter, { attachments }) {
  const declare = ([name, uploader, options, kind]) => [
    name,
    adapter[kind === LIST ? "attachmentList" : "attachment"](uploader, options),
  ];
  return Object.fromEntries(attachments.map(declare));
}

/** The same, for one that takes them as columns. */
export function fileColumnsOf(adapter, { attachments }) {
  const declare = ([name, uploader, options, kind]) => [
    name,
    adapter[kind === LIST ? "attachmentList" : "attachment"](snake(`${name}Data`), uploader, options),
  ];
  return Object.fromEntries(attachments.map(declare));
}

/** The verbs that are the same wherever an adapter gives an `AttachedTable`. */
export function tableVerbs(tables) {
  return {
    whereOf: (_model, key) => key,
    insert: (model, values, options) => tables[model].insert(values, options),
    update: (model, where, values, options) => tables[model].update(where, values, options),
    delete: (model, where, options) => tables[model].delete(where, options),
    attacherOf: (model, row, name) => tables[model].attacherOf(row, name),
    file: (model, row, name) => tables[model].file(row, name),
  };
}

export const byModel = (tables, make) => Object.fromEntries(tables.map((table) => [table.model, make(table)]));
