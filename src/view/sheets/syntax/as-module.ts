import { decode } from "./decode.js";

/** The module that importing a CSS file gives, under the command and under Vite: its default export is the sheet. */
export const sheetModule = (file: string, bytes: Uint8Array): string =>
  `import { parseCss } from "triptych-ui";
export default await parseCss(${JSON.stringify(decode(bytes, file))}, ${JSON.stringify({ file })});`;
