export type { CellEdit, TableColumn } from "./columns.js";
export type { Items } from "./items.js";
export { List, type ListControl, type ListProps } from "./list.js";
export { Log, type LogProps } from "./log.js";
export { type LogBuffer, logBuffer } from "./log-buffer.js";
export type { RowState } from "./rows.js";
export type { TableSort } from "./sort.js";
export { Table, type TableProps } from "./table.js";
export { Tree, type TreeProps } from "./tree.js";
