/** Each grammar of the highlighter, with the other names, extensions and file names that mean it. */
const NAMES: Record<string, string> = {
  asm: "s nasm",
  bash: "sh shell zsh console bashrc zshrc",
  c: "h cpp c++ cc cxx hpp",
  css: "scss less",
  csv: "",
  diff: "patch",
  docker: "dockerfile containerfile",
  git: "",
  go: "golang",
  html: "htm vue svelte",
  http: "",
  ini: "cfg conf env properties",
  java: "",
  js: "javascript jsx mjs cjs",
  json: "jsonc jsonl json5",
  log: "",
  lua: "",
  make: "makefile mk",
  md: "markdown",
  pl: "perl pm",
  py: "python python3 pyi",
  regex: "",
  rs: "rust",
  sql: "",
  toml: "",
  ts: "typescript tsx mts cts",
  xml: "svg plist",
  yaml: "yml",
};

/** The grammar for a language's name, an extension or a path, if there is one. */
export function grammarName(language: string | undefined): string | undefined {
  const name = language
    ?.toLowerCase()
    .split(/[./\\]/)
    .at(-1);
  if (!name) return undefined;
  return Object.keys(NAMES).find((grammar) => grammar === name || NAMES[grammar]?.split(" ").includes(name));
}
