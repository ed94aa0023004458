/** Gives the function that a `key` prop stands for, since the prop may also name a field of the items. */
export function keyFunction<Given extends unknown[]>(
  key: ((...given: Given) => unknown) | string | undefined,
  kind: string,
): ((...given: Given) => unknown) | undefined {
  if (key === undefined || key === null || typeof key === "function") return key;
  return (...[item]) => {
    if (!(key in Object(item))) throw new TypeError(`Invalid key on <${kind}>: an item has no "${key}".`);
    return Object(item)[key];
  };
}
