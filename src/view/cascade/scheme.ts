import { ADAPTS_ROLES, ambientMedia } from "../../state/media.js";
import { untracked, watch } from "../../state/reactive.js";
import { PALETTES, type Palette } from "../../style/color.js";
import type { Declarations } from "../../style/declarations.js";
import { markedDefaults } from "../../style/theme.js";
import type { ViewNode } from "../tree/node.js";
import { addLayer, Origin, rankOf, restyle, styleNewView } from "./cascade.js";

/** Apps that start from the same declarations share their computed styles. There is one entry for each palette and choice. */
const baseThemes = new Map<Palette, Declarations[]>();

function baseTheme(palette: Palette, marks: boolean): Declarations {
  const both = baseThemes.get(palette) ?? [{ theme: { palette } }, { theme: { ...markedDefaults(), palette } }];
  baseThemes.set(palette, both);
  return both[Number(marks)] as Declarations;
}

/** Gives every theme under a root the palette of the app's colour scheme, for mixing the terminal's own colours. */
export function followScheme(root: ViewNode): void {
  const { environment } = root.scope.run(() => ambientMedia.use("A view"));
  const layer = addLayer(root, { rank: rankOf(Origin.defaults), when: 0, values: undefined });
  styleNewView(root);
  watch(root.scope, () => {
    const palette = PALETTES[environment.value.scheme];
    const marks = environment.value[ADAPTS_ROLES];
    if (palette === root.style.theme.palette && marks === root.style.theme.keepsMarks) return;
    layer.values = baseTheme(palette, marks === true);
    untracked(() => restyle(root));
  });
}
