// Forms of four public names for a backend whose frames all come from an app in the same program. They do the same work,
// but leave the drawing of paths and images in cells out of the bundle unless the app has some. A backend that is also
// given frames from elsewhere calls `includePictures`.

export { includePictures } from "../paint/cells/draw.js";
export { cellsOfOwnFrame, drawOwnCells } from "../paint/cells/draw-ops.js";
export { lowerOwnFrame } from "../raster/looks/look.js";
export { OwnRaster } from "../raster/renderer.js";
