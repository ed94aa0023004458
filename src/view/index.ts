export { type Context, createContext, useContext } from "./components/context.js";
export {
  ErrorBoundary,
  type ErrorBoundaryProps,
  Match,
  type MatchProps,
  Show,
  type ShowProps,
  Switch,
  type SwitchProps,
} from "./components/control.js";
export { For, type ForProps, type KeyedForProps } from "./components/for.js";
export { Keep, type KeepProps, useActive } from "./components/keep.js";
export { useLayer } from "./components/layer.js";
export { onLayout, onMount } from "./components/lifecycle.js";
export { Patch, type PatchProps } from "./components/patch.js";
export { Portal, type PortalProps, PortalTarget, type PortalTargetProps } from "./components/portal.js";
export { Box, Column, Row, Spacer, Stack, Text } from "./components/primitives.js";
export { useScrollAnchor } from "./components/scroll-anchor.js";
export { TextOrBox } from "./components/text-or-box.js";
export type {
  DragEvent,
  DroppedFile,
  FileDropEvent,
  FocusEvent,
  KeyEvent,
  PasteEvent,
  PointerEvent,
  ViewEvent,
  WheelEvent,
} from "./events.js";
export { type Locale, useLocale } from "./locale/locale.js";
export { LocaleProvider, type LocaleProviderProps } from "./locale/provider.js";
export type { Words } from "./locale/words.js";
export { type AppRoot, type Child, type Component, createElement, Fragment } from "./mount/element.js";
export type { BoxProps, Defaults, ReactiveProps, ViewProps } from "./props.js";
export { parseCss } from "./sheets/syntax/from-css.js";
export { type StyleRule, styleSheet } from "./sheets/syntax/from-object.js";
export type { StyleSheet } from "./sheets/syntax/sheet.js";
export type { CustomLayout, LayoutChild } from "./tree/custom-layout.js";
export { isEdgeClear } from "./tree/edges.js";
export type { ScrollPosition, View } from "./tree/view.js";
