import type { Child } from "triptych-ui";
import { ViewedFile } from "./file.js";
import { Viewer } from "./viewer.js";

const PATHS = ["/", "/api/orders", "/api/orders/1842", "/assets/app.js", "/api/search?q=caf%C3%A9", "/health"];

function sampleLine(index: number): string {
  const time = `\x1b[2m${new Date(Date.UTC(2025, 0, 6, 9, 0, index * 7)).toISOString().slice(11, 19)}\x1b[22m`;
  const request = `GET ${PATHS[(index * 5) % PATHS.length]}`;
  if (index % 17 === 11) return `${time} \x1b[1;31mERROR\x1b[0m ${request} 502 the database closed the connection`;
  if (index % 7 === 4) return `${time} \x1b[33mWARN\x1b[0m  ${request} 200 slow: ${900 + ((index * 37) % 800)} ms`;
  return `${time} \x1b[32mINFO\x1b[0m  ${request} 200 in ${2 + ((index * 13) % 40)} ms`;
}

export default function SampleViewer(): Child {
  const file = new ViewedFile("server.log");
  file.add(new TextEncoder().encode(Array.from({ length: 500 }, (_, index) => sampleLine(index)).join("\n")), true);
  return <Viewer file={file} />;
}
