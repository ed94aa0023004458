// Spells out the symbols of a formula for a terminal that shows only ASCII. A stand-in of one cell would say something
// else: `x2` for a square, or `=` for "not equal".

import type { MathNode } from "./parse.js";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";

/** Each symbol, with its spelling straight after it. */
const SYMBOLS = `∞inf ∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮oint ⋃union ⋂intersection ∂d ∇nabla ∅{} ℏhbar ℵaleph
  ≤<= ≥>= ⩽<= ⩾>= ≠!= ≈~= ≃~= ≅~= ≡== ≪<< ≫>> ≔:= ∝propto ±+- ∓-+ ×* ⋅* ·* ⊗(x) ⊕(+) ∖\\ ∥|| ‖|| ⟂perp ⊥perp ⊤T
  →-> ←<- ↔<-> ⟶--> ⟵<-- ⇒=> ⇐<== ⇔<=> ⟹==> ⟸<== ⟺<=> ↦|-> ∈in ∉notin ∋ni ⊂subset ⊆subseteq ⊃supset ⊇supseteq
  ∪union ∩intersect ∀forall ∃exists ¬not ∧and ∨or ∠angle °deg †dagger …... ⋯... ⋱... ″'' ‴''' ⌊floor( ⌋) ⌈ceil( ⌉)`;

let spellings: Map<string, string> | undefined;

function spellingOf(sign: string): string {
  spellings ??= new Map([
    ...SYMBOLS.split(/\s+/).map((entry) => [entry.charAt(0), entry.slice(1)] as const),
    ...GREEK.split(" ").flatMap((name, index) => [
      [String.fromCharCode(0x3b1 + index), name] as const,
      [String.fromCharCode(0x391 + index), name.charAt(0).toUpperCase() + name.slice(1)] as const,
    ]),
  ]);
  // Normalising turns a bold or variant letter into the plain one. What has no spelling is left to the terminal's stand-ins.
  return spellings.get(sign) ?? spellings.get(sign.normalize("NFKC")) ?? sign;
}

/** A text with each symbol that has a spelling written out. */
export const spelled = (text: string): string => [...text].map(spellingOf).join("");

/** A formula that is to be laid out in ASCII. */
export const inAscii = (node: MathNode): MathNode => ({ ...node, isAscii: true, children: node.children.map(inAscii) });
