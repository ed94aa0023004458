/** One figure that has a natural ceiling. */
export interface Meter {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly text: string;
}

export interface Column {
  readonly label: string;
  /** In cells. The column without one takes the rest. */
  readonly width?: number;
  readonly format?: (value: number) => string;
}

/** Everything that the dashboard shows at one moment. */
export interface Reading {
  readonly status: string;
  /** Each of these gets a dial, and a line in the chart. */
  readonly headlines: readonly Meter[];
  readonly parts: readonly Meter[];
  /** A value for each column. The first identifies the row. */
  readonly rows: readonly (readonly (string | number)[])[];
}

/** Where the dashboard's figures come from: a machine, a web page or a test. */
export interface Source {
  readonly name: string;
  readonly partsTitle: string;
  readonly rowsTitle: string;
  readonly columns: readonly Column[];
  /** The column to sort by at first. */
  readonly sortBy: number;
  /** The headlines from before the dashboard opened, the newest last. */
  readonly past?: readonly Reading["headlines"][];
  read(): Reading;
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function bytes(count: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, count)) / 10));
  return `${(count / 1024 ** power).toFixed(power > 2 ? 1 : 0)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

export const PROCESS_COLUMNS: readonly Column[] = [
  { label: "PID", width: 7, format: String },
  { label: "Name" },
  { label: "CPU", width: 6, format: percent },
  { label: "Memory", width: 10, format: bytes },
];
