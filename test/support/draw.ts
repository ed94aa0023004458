import { render } from "triptych-ui/testing";

/** Mounts a view on a screen of some size. */
export const show = (view, columns = 20, rows = 6) => render(() => view, { columns, rows });

/** The rows that a view draws. */
export async function draw(view, columns, rows) {
  const ui = await show(view, columns, rows);
  const lines = ui.text().split("\n");
  ui.dispose();
  return lines;
}
