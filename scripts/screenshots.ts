// Draws the images in docs/images afresh: npx tsx scripts/screenshots.ts

import { mkdirSync, writeFileSync } from "node:fs";
import { render } from "triptych-ui/testing";
import Dashboard from "../examples/dashboard/app.js";
import { ROOT } from "./entries.js";

/** Long enough for the graphs to fill. */
const WARM_UP_MS = 60_000;

const ui = await render(Dashboard, { columns: 100, rows: 28 });
ui.advance(WARM_UP_MS);
mkdirSync(`${ROOT}docs/images`, { recursive: true });
writeFileSync(`${ROOT}docs/images/dashboard.png`, await ui.png({ scale: 2 }));
ui.dispose();
console.log("Wrote docs/images/dashboard.png");
