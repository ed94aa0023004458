const USE_ON_KEY = 'Use onKey, whose event has a key such as "ctrl+s", or bind keys with useKeys.';

/** What to write in place of the props that React and the DOM have taught people. */
export const FOREIGN_PROPS = /* @__PURE__ */ new Map([
  ["className", "Use class, which the rules of a style sheet match."],
  [
    "style",
    'Each style is a prop of its own, as in <Box padding={1} color="red">. Spread an object of them: {...style}.',
  ],
  ["onKeyDown", USE_ON_KEY],
  ["onKeyPress", USE_ON_KEY],
  ["onKeyUp", USE_ON_KEY],
  ["tabIndex", "Use focusable."],
  ["draggable", "A view can be dragged if it has a drag handler, such as onDragStart."],
  ["onDragOver", "A view accepts drops if it has onDrop. Use dragOverStyle, or onDragEnter and onDragLeave."],
  ["defaultValue", "Use value: a plain value is only the control's first one."],
  ["defaultChecked", "Use value: a plain value is only the control's first one."],
]);
