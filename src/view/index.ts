export { type Context, createContext, useContext } from "./context.js";
export { ErrorBoundary, Match, Show, Switch } from "./control.js";
export { type Child, type Component, Fragment } from "./element.js";
export type { FocusEvent, KeyEvent, PasteEvent, PointerEvent, ViewEvent, WheelEvent } from "./events.js";
export { For } from "./for.js";
export { onLayout, onMount } from "./lifecycle.js";
export { Box, Column, Portal, Row, Spacer, Stack, Text } from "./primitives.js";
export type { BoxProps, Defaults, ViewProps } from "./props.js";
export type { ScrollPosition, View } from "./view.js";
