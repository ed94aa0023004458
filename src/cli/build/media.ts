import { readFileSync, statSync } from "node:fs";
import { dirname, extname, isAbsolute, join, relative, sep } from "node:path";
import { addressOf, URL_CALL } from "../../view/sheets/syntax/declaration.js";
import { decode } from "../../view/sheets/syntax/decode.js";
import { sourceText } from "../load/source.js";
import { isSameFile, writeOutput } from "../output.js";

const MEDIA = /\.(png|jpe?g|gif|webp|avif|bmp|svg|mp4|m4[av]|mov|webm|mp3|og[agv]|opus|wav|flac|aac)$/i;
const QUOTED = /(?<=["'`])[^"'`\n]+(?=["'`])/g;
const URL_OR_ROOT = /^([a-z][a-z\d+.-]*:|[/\\])/i;

/** A file that an app names: where it is, and the path by which the page will ask for it. */
type Named = readonly [file: string, inSite: string];

/** A path in code starts from the working folder, and a `url()` from its sheet, whose name starts from the app's folder. */
function namedIn(source: string, app: string): Named[] {
  const bytes = readFileSync(source);
  const isLocalMedia = (path: string): boolean => MEDIA.test(path) && !URL_OR_ROOT.test(path);
  if (extname(source) !== ".css")
    return (sourceText(source, bytes).match(QUOTED) ?? []).filter(isLocalMedia).map((path) => [path, join(path)]);
  return Array.from(decode(bytes, source).matchAll(new RegExp(URL_CALL, "gis")), addressOf)
    .filter(isLocalMedia)
    .map((address) => join(dirname(source), address))
    .map((file) => [file, relative(dirname(app), file)]);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Any string in the code may be tried, and one that no file could be called is no mistake.
    return false;
  }
}

/** Copies into a site the pictures, sounds and videos that the app's own sources name, and says what it did with each. */
export function copyMedia(sources: readonly string[], app: string, site: string): string[] {
  const named = new Map(sources.flatMap((source) => namedIn(source, app)).map(([file, inSite]) => [inSite, file]));
  return [...named]
    .filter(([inSite, file]) => isFile(file) && !isSameFile(file, join(site, inSite)))
    .map(([inSite, file]) => {
      if (inSite.startsWith(`..${sep}`) || isAbsolute(inSite))
        return `Left out ${inSite}, since that path leads out of the site.`;
      writeOutput(join(site, inSite), readFileSync(file));
      return `Copied ${inSite}.`;
    });
}
