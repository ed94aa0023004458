import type { Child } from "triptych-ui";
import { parseDeck } from "./deck.js";
import { julia, SAMPLE } from "./sample.js";
import { Slides } from "./slides.js";

export default function Talk(): Child {
  const picture = julia(330, 520);
  return <Slides deck={parseDeck(SAMPLE)} imageAt={() => picture} />;
}
