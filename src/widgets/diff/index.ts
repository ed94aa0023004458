export { Diff, type DiffControl, type DiffPosition, type DiffProps, loadDiff } from "./diff.js";
