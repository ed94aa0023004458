export type { Items } from "./items.js";
export { List, type ListControl, type ListProps } from "./list.js";
export type { RowState } from "./rows.js";
