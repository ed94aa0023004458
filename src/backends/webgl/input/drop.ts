import type { DroppedFile } from "../../../core.js";
import type { InputHost } from "./host.js";

/** A dropped file in a page, with the browser's own object, from which a served page sends parts. */
export interface PageFile extends DroppedFile {
  readonly blob: Blob;
}

const pageFile = (file: File): PageFile => ({
  name: file.name,
  size: file.size,
  type: file.type,
  blob: file,
  bytes: async () => new Uint8Array(await file.arrayBuffer()),
});

/** Sends dropped files to the app. The browser never gets them, since it would leave the page to show them. */
export function listenToDrops({ listen, send, cellAt }: InputHost): void {
  listen("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  listen("drop", (event) => {
    const files = Array.from(event.dataTransfer?.files ?? [], pageFile);
    if (files.length === 0) return;
    event.preventDefault();
    send({ type: "drop", files, ...cellAt(event) });
  });
}
