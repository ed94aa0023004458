export { implicitCurve } from "./plots/implicit-curve.js";
export { type PolarCurve, PolarPlot, type PolarPlotProps } from "./plots/polar-plot.js";
export { vectorField } from "./plots/vector-field.js";
export { curvedArrow } from "./shapes/curved-arrow.js";
export { imageShape, useBitmap } from "./shapes/image.js";
export { Tagged } from "./shapes/tagged.js";
export { axes3D } from "./solids/axes.js";
export { billboard } from "./solids/billboard.js";
export { extrude, revolve } from "./solids/sweep.js";
