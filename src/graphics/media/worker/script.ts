// The package has no such module: its build puts the finished script in this one's place. As a string, the script
// survives any bundler that an app goes through, where a file beside the code would be left behind.

/** What is used of esbuild, whose own types need those of a platform. */
interface Bundler {
  build(options: object): Promise<{ outputFiles: { text: string }[] }>;
}

let building: Promise<string> | undefined;

async function build(): Promise<string> {
  // The name is no literal at the import, so that a bundler does not follow it.
  const name = "esbuild";
  const esbuild: Bundler = await import(/* @vite-ignore */ name);
  const { url } = import.meta as { url?: string };
  const folder = decodeURIComponent(String(url).replace(/^file:\/\/(\/(?=\w:))?|[^/]*$/g, ""));
  const { outputFiles } = await esbuild.build({
    stdin: { contents: 'import "./main.ts";', resolveDir: folder },
    ignoreAnnotations: true,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "silent",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The whole script of an image worker. */
export function workerScript(): Promise<string> {
  building ??= build();
  return building;
}
