// Formats results as text tables.

const METRICS = [
  { key: "cpuMs", title: "cpu ms/frame", digits: 2 },
  { key: "p50Ms", title: "p50 ms", digits: 2 },
  { key: "p99Ms", title: "p99 ms", digits: 2 },
  { key: "bytes", title: "bytes/frame", digits: 0 },
  { key: "startMs", title: "start ms", digits: 0 },
  { key: "rssMb", title: "rss MB", digits: 0 },
  { key: "idleMs", title: "idle ms/s", digits: 1 },
];
const TITLES = METRICS.map((metric) => metric.title);

const label = (result) => result.name + (result.palette ? "*" : "");

/** Aligns rows of cells, the first two columns to the left, with a gap wherever the first changes. */
function align(rows) {
  const widths = rows[0].map((_, x) => Math.max(...rows.map((row) => row[x]?.length ?? 0)));
  const pad = (cell, x) => (x < 2 ? cell.padEnd(widths[x]) : cell.padStart(widths[x]));
  return rows.map((row, y) => (y > 1 && row[0] !== rows[y - 1][0] ? "\n" : "") + row.map(pad).join("  ")).join("\n");
}

function figures(results) {
  const cells = (result) =>
    result.error ? ["FAILED"] : [String(result.frames), ...METRICS.map((m) => result[m.key].toFixed(m.digits))];
  const rows = results.map((result) => [result.scene, label(result), ...cells(result)]);
  return align([["scene", "contender", "frames", ...TITLES], ...rows]);
}

/** One contender's figures divided by the lowest among those with the given role, metric by metric. */
function ratios(results, name, role, heading) {
  const finished = results.filter((result) => !result.error);
  const rows = [];
  const products = METRICS.map(() => 1);
  for (const own of finished.filter((result) => result.name === name)) {
    const rivals = finished.filter((result) => result.role === role && result.scene === own.scene);
    if (rivals.length === 0) continue;
    const ratio = ({ key, digits }, column) => {
      const best = rivals.reduce((a, b) => (b[key] < a[key] ? b : a));
      products[column] *= own[key] / best[key];
      const text = Number(best[key].toFixed(digits)) > 0 ? `${(own[key] / best[key]).toFixed(2)}x` : "-";
      return role === "peer" ? `${text} ${label(best)}` : text;
    };
    rows.push([own.scene, name, ...METRICS.map(ratio)]);
  }
  if (rows.length === 0) return [];
  const mean = (product) => (Number.isFinite(product) ? `${(product ** (1 / rows.length)).toFixed(2)}x` : "-");
  rows.push(["geometric mean", name, ...products.map(mean)]);
  const table = align([["scene", "contender", ...TITLES], ...rows]).replaceAll("\n\n", "\n");
  return [`${name} / ${heading} (below 1 is better; - where the divisor is zero)\n${table}`];
}

export function report(results) {
  const added = new Set(
    results.filter((result) => ["added", "entrant"].includes(result.role)).map((result) => result.name),
  );
  return [
    figures(results),
    ...(results.some((result) => result.palette) ? ["* 256-colour palette accepted in place of RGB"] : []),
    ...[...added].flatMap((name) => [
      ...ratios(results, name, "peer", "best peer"),
      ...ratios(results, name, "floor", "floor"),
    ]),
  ].join("\n\n");
}

/** One result from several runs of one contender on one scene: the median of each figure, or the first failure. */
export function median(runs) {
  const middle = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1];
  return (
    runs.find((run) => run.error) ?? { ...runs[0], ...Object.fromEntries(METRICS.map(({ key }) => [key, middle(key)])) }
  );
}
