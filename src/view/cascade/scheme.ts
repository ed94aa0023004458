import { ADAPTS_ROLES, ambientMedia } from "../../state/media.js";
import { untracked, watch } from "../../state/reactive.js";
import { PALETTES } from "../../style/color.js";
import { PROPERTIES } from "../../style/properties.js";
import { markedDefaults } from "../../style/theme.js";
import type { ViewNode } from "../tree/node.js";
import { addLayer, Rank, restyle } from "./cascade.js";

/** Gives every theme under a root the palette of the app's colour scheme, for mixing the terminal's own colours. */
export function followScheme(root: ViewNode): void {
  const { environment } = root.scope.run(() => ambientMedia.use("A view"));
  const { values } = addLayer(root, Rank.defaults, 0);
  watch(root.scope, () => {
    const palette = PALETTES[environment.value.scheme];
    const marks = environment.value[ADAPTS_ROLES];
    if (palette === root.style.theme.palette && marks === root.style.theme.keepsMarks) return;
    values.theme = marks ? { ...markedDefaults(), palette } : { palette };
    untracked(() => restyle(root, PROPERTIES.theme));
  });
}
