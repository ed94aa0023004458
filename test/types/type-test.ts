type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Groups the checks of one export. These files are only compiled, and never run. */
export declare function typeTest(exportName: string, checks: () => unknown): void;

/** `typeOf(value).is<T>()` compiles only if the value has exactly that type, so `any` does not pass. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    ...mismatch: IsSame<Actual, Expected> extends true ? [] : [actual: Actual, expected: Expected]
  ): undefined;
};
