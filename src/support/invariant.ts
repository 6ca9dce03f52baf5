/** Guards against our own bugs. A fault in the user's design is a `DesignError` instead. */
export function invariant(condition: boolean, expectation: string): asserts condition {
  if (!condition) throw new Error(`Internal error: expected that ${expectation}`);
}

/** `value`, which the surrounding code guarantees to exist. */
export function present<T>(value: T | undefined): T {
  invariant(value !== undefined, "a value is present");
  return value;
}

/** The item at an index known to be in bounds. A negative index counts from the end. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  return present(items[index < 0 ? items.length + index : index]);
}
