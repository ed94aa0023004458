/**
 * A patch of one hunk from a file's diff, to apply to the index. It is cut from the bytes, so any encoding survives. It
 * leaves out the header's modes and renames, and is undefined for a file that can only be staged whole.
 */
export function hunkPatch(diff: Buffer, index: number, indexSide: "before" | "after"): Buffer | undefined {
  const [header = "", ...hunks] = diff.toString("latin1").split(/(?<=\n)(?=@@ )/);
  const name = /\n\+\+\+ ("?)b\/([^\n]*)\n$/.exec(header);
  const hunk = hunks[index];
  if (!name || !hunk || /\n(?:new file|deleted file|index \S+ 160000)/.test(header)) return undefined;
  // The other hunks stay out, so this one starts at the same line on both sides. Otherwise Git would look for it in the
  // wrong place first, and could find lines there that look the same.
  const moved = hunk.replace(/^@@ -(\d+)(\S*) \+(\d+)(\S*)/, (_, before, beforeCount, after, afterCount) => {
    const start = indexSide === "before" ? before : after;
    return `@@ -${start}${beforeCount} +${start}${afterCount}`;
  });
  const [, quote, path] = name;
  return Buffer.from(`--- ${quote}a/${path}\n+++ ${quote}b/${path}\n${hunks.length > 1 ? moved : hunk}`, "latin1");
}
