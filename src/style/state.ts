/** The states that a style can depend on, weakest first. */
export const State = {
  focusWithin: 1,
  selected: 2,
  hover: 4,
  focus: 8,
  focusVisible: 16,
  active: 32,
  disabled: 64,
  dragOver: 128,
  dragging: 256,
} as const;
