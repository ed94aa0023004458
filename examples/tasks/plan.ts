/** One step of a release. It is make-believe: its log comes a line at a time, at an even pace. */
export interface Task {
  readonly name: string;
  /** It starts when these are done. */
  readonly needs: readonly string[];
  readonly ms: number;
  readonly log: readonly string[];
}

export const PLAN: readonly Task[] = [
  { name: "install", needs: [], ms: 900, log: ["resolved 214 packages", "linked 214 packages"] },
  { name: "lint", needs: ["install"], ms: 1200, log: ["checked 96 files", "no problems"] },
  {
    name: "test",
    needs: ["install"],
    ms: 2400,
    log: ["parser: 41 passed", "layout: 118 passed", "widgets: 87 passed", "246 tests passed"],
  },
  { name: "build", needs: ["lint"], ms: 1500, log: ["compiled 96 modules", "wrote dist/index.js, 48 kB"] },
];
