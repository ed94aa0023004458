import { ambientMedia } from "../state/media.js";
import { untracked, watch } from "../state/reactive.js";
import { PALETTES } from "../style/color.js";
import { PROPERTIES } from "../style/properties.js";
import { addLayer, Rank, restyle } from "./cascade.js";
import type { ViewNode } from "./node.js";

/** Gives every theme under a root the palette of the app's colour scheme, for mixing the terminal's own colours. */
export function followScheme(root: ViewNode): void {
  const { environment } = root.scope.run(() => ambientMedia.use("A view"));
  const { values } = addLayer(root, Rank.defaults, 0);
  watch(root.scope, () => {
    const palette = PALETTES[environment.value.scheme];
    if (palette === root.style.theme.palette) return;
    values.theme = { palette };
    untracked(() => restyle(root, PROPERTIES.theme));
  });
}
