import { UnsupportedOperationError } from "@holdfast/core";
import type {
  AliasNode,
  ColumnNode,
  ColumnUpdateNode,
  IdentifierNode,
  InsertQueryNode,
  KyselyPlugin,
  ListNode,
  MergeQueryNode,
  OperationNode,
  RawNode,
  ReferenceNode,
  TableNode,
  UpdateQueryNode,
  ValueNode,
  ValuesNode,
  WithNode,
} from "kysely";

/** The columns that hold files, by table. Both have the database's own names. */
export type FileColumns = ReadonlyMap<string, ReadonlySet<string>>;

/** Refuses a query that writes one of these columns. It has to be the last plugin, to see the final names. */
export function guard(columns: FileColumns): KyselyPlugin {
  return {
    transformQuery({ node }) {
      check(node, columns);
      return node;
    },
    transformResult: async ({ result }) => result,
  };
}

function check(node: OperationNode, columns: FileColumns, merged?: OperationNode): void {
  for (const { expression } of (node as { with?: WithNode }).with?.expressions ?? []) check(expression, columns);
  if (node.kind === "MergeQueryNode") {
    const { into, whens = [] } = node as MergeQueryNode;
    for (const { result } of whens) if (result) check(result, columns, into);
  }
  if (node.kind !== "InsertQueryNode" && node.kind !== "UpdateQueryNode") return;
  const target = (node as InsertQueryNode).into ?? (node as UpdateQueryNode).table ?? merged;
  for (const table of tablesIn(target, columns)) {
    const written = [...(columns.get(table) ?? [])].find((column) =>
      writes(node as InsertQueryNode | UpdateQueryNode, column),
    );
    if (written === undefined) continue;
    throw new UnsupportedOperationError(
      `Kysely's own calls cannot write "${written}" of ${table}, which holds files. Leave it out, or write the row through attachments(db).table(…).`,
    );
  }
}

function writes(node: InsertQueryNode | UpdateQueryNode, column: string): boolean {
  const sets = (updates: readonly ColumnUpdateNode[] = []): boolean =>
    updates.some((update) => names(update.column, column));
  if (node.kind === "UpdateQueryNode") return sets(node.updates);
  if (sets(node.onConflict?.updates) || sets(node.onDuplicateKey?.updates)) return true;
  // An insert from a select, with no list of columns, fills them all.
  if (!node.columns?.length) return node.values !== undefined && node.values.kind !== "ValuesNode";
  const index = node.columns.findIndex((one) => names(one, column));
  return index !== -1 && !isEmptyIn(node.values, index);
}

// A new row with no file harms nothing.
function isEmptyIn(values: OperationNode | undefined, index: number): boolean {
  const isEmpty = (value: OperationNode): boolean =>
    value.kind === "DefaultInsertValueNode" || (value.kind === "ValueNode" && (value as ValueNode).value === null);
  return (
    values?.kind === "ValuesNode" &&
    (values as ValuesNode).values.every((row) =>
      row.kind === "PrimitiveValueListNode" ? row.values[index] === null : isEmpty(row.values[index] as OperationNode),
    )
  );
}

function tablesIn(node: OperationNode | undefined, columns: FileColumns): string[] {
  if (node?.kind === "AliasNode") return tablesIn((node as AliasNode).node, columns);
  if (node?.kind === "ListNode") return (node as ListNode).items.flatMap((item) => tablesIn(item, columns));
  // Raw SQL may name any table.
  const name = node?.kind === "TableNode" ? (node as TableNode).table.identifier.name : undefined;
  return [...columns.keys()].filter((table) => name === undefined || isSameName(table, name));
}

function names(node: OperationNode, column: string): boolean {
  if (node.kind === "ReferenceNode") return names((node as ReferenceNode).column, column);
  if (node.kind === "ColumnNode") return names((node as ColumnNode).column, column);
  if (node.kind === "IdentifierNode") return isSameName((node as IdentifierNode).name, column);
  if (node.kind !== "RawNode") return false;
  const { sqlFragments, parameters } = node as RawNode;
  const words = sqlFragments.flatMap((fragment) => fragment.split(/[\s.`"]+/));
  return words.some((word) => isSameName(word, column)) || parameters.some((part) => names(part, column));
}

// MySQL and SQLite ignore the case of a name.
const isSameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
