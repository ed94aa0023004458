import type { Child } from "triptych-ui";
import { Csv, type CsvSource } from "./csv.js";
import { DataEditor } from "./editor.js";
import { Sheet } from "./sheet.js";

const CITIES = ["Oslo", "São Paulo", "Zürich", "Kraków", "Nairobi", "Montréal", "Osaka"];
const PRODUCTS = ["Desk lamp", "Bookshelf, oak", "Monitor arm", "Kettle", "Wool rug"];
const STATES = ["shipped", "shipped", "packed", "returned", "shipped", "open"];
const NOTES = ["", "Leave it at the side door", "", "", "Gift wrap"];

function sampleLine(index: number): string {
  const pick = (choices: string[], step: number): string | undefined => choices[(index * step) % choices.length];
  const date = new Date(Date.UTC(2025, 0, 2 + (index >> 1))).toISOString().slice(0, 10);
  const [quantity, price] = [1 + ((index * 7) % 12), 9.5 + ((index * 37) % 180)];
  const amounts = [quantity, price.toFixed(2), (quantity * price).toFixed(2)];
  return [
    `A-${1001 + index}`,
    date,
    pick(CITIES, 3),
    `"${pick(PRODUCTS, 2)}"`,
    ...amounts,
    pick(STATES, 5),
    pick(NOTES, 3),
  ].join();
}

export default function SampleData(): Child {
  const header = ["Orders of 2025", "", "Order,Date,City,Product,Quantity,Price,Total,State,Note"];
  const text = [...header, ...Array.from({ length: 500 }, (_, index) => sampleLine(index))].join("\n");
  const refuse = (): never => {
    throw new Error("The sample has no file to save to.");
  };
  // The sample needs no decoder, so it also runs in a page.
  const source: CsvSource = { text, encoding: "UTF-8", isGuess: false, unwritable: () => undefined, bytesWith: refuse };
  const sheet = new Sheet(new Csv(source), { name: "sample", hasChanged: async () => false, write: refuse });
  return <DataEditor sheet={sheet} />;
}
