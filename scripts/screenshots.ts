// Draws the images in docs/images afresh: npm run screenshots

import { mkdirSync, writeFileSync } from "node:fs";
import { Box, type Child } from "triptych-ui";
import { renderToPng } from "triptych-ui/canvas";
import { jsx } from "triptych-ui/jsx-runtime";
import Dashboard from "../examples/dashboard/app.js";
import { ROOT } from "./entries.js";

const WithMargin = (): Child => jsx(Box, { height: "100%", padding: 1, children: jsx(Dashboard, {}) });

mkdirSync(`${ROOT}docs/images`, { recursive: true });
writeFileSync(`${ROOT}docs/images/dashboard.png`, await renderToPng(WithMargin, { columns: 102, rows: 27, scale: 2 }));
console.log("Wrote docs/images/dashboard.png");
