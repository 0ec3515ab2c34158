export { shared } from "./copies/shared.js";
export { describeIssue } from "./errors/validation-errors.js";
export { defaultColumn } from "./model/default-column.js";
export { AttachedModel } from "./orm/attached-model.js";
export { AttachmentSet, type OrmAccess } from "./orm/attachment-set.js";
export { wrapMethod } from "./orm/wrap-method.js";
export { wrapOnce } from "./orm/wrap-once.js";
export { type ColumnSql, columnSql } from "./rows/column-sql.js";
export { isDatabaseRefusal, type Outcome, outcomeOfFailedRollback } from "./rows/outcome.js";
export type { FoundRow, Room, Row, RowAccess, Rows, RowText, RowValues } from "./rows/row-access.js";
export type { Sql, SqlValue } from "./rows/sql.js";
export { SqlRows } from "./rows/sql-rows.js";
export type { SqlKeyColumn, SqlTable } from "./rows/sql-table.js";
export type { AttacherFor, AttachmentName, FileValues, WithoutFiles } from "./save/inference.js";
export type { DeleteCount, RecordDestroy } from "./save/record-destroy.js";
export type { RecordSave } from "./save/record-save.js";
export { type DeleteStatement, runDelete } from "./save/run-delete.js";
export type { SaveOptions } from "./save/save-options.js";
export { inUnit, Journal, type Unit } from "./settlement/journal.js";
export { AttachedTable, type TableTypes } from "./table/attached-table.js";
export { ColumnReader } from "./table/column-reader.js";
export {
  attachment,
  attachmentList,
  type Declaration,
  type Declarations,
  type DeclaredFiles,
  declarationOf,
} from "./table/declaration.js";
export type { TableDefinition, TableStatements } from "./table/table-definition.js";
export { TableWrites, type WriteOptions } from "./table/table-writes.js";
export { type Begin, CallbackTransactions } from "./transaction/callback-transactions.js";
export { Gate } from "./transaction/gate.js";
export { OpenTransaction } from "./transaction/open-transaction.js";
export { renderSql, type SqlDriver } from "./transaction/sql-driver.js";
export type { InputSetter } from "./uploader/inference.js";
export type { Failure } from "./write/entry.js";
export type { Statement } from "./write/write-row.js";
