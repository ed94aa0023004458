const STAND_INS: [string, string][] = [
  ["─━╌╍┄┅╴╶╸╺–—", "-"],
  ["═", "="],
  ["│┃║╎╏┆┇╵╷╹╻▏▕", "|"],
  ["▁▂", "_"],
  ["…·", "."],
  ["•●◉✓✔", "*"],
  ["○◯", "o"],
  ["✗✘×", "x"],
  ["▲▴↑", "^"],
  ["▼▾↓", "v"],
  ["◀◂←‹", "<"],
  ["▶▸→›❯", ">"],
  ["‘’", "'"],
  ["“”", '"'],
  ["\u00a0\u2800", " "],
];

/** What a terminal that shows only ASCII gets for a cluster, at the same width. */
export function asciiStandIn(cluster: string, width: number): string {
  const code = cluster.codePointAt(0) as number;
  const listed = STAND_INS.find(([glyphs]) => glyphs.includes(cluster))?.[1];
  const drawn =
    code >= 0x2500 && code < 0x2580
      ? "+"
      : code >= 0x2580 && code < 0x25a0
        ? "#"
        : code >> 8 === 0x28
          ? "*"
          : undefined;
  const letter = /^[ -~]/.exec(cluster.normalize("NFD"))?.[0];
  return (listed ?? drawn ?? letter ?? "?").padEnd(width, "?");
}
