const CAPACITY = 256;

/** Keeps the latest results of a costly, pure function whose arguments are plain data. */
export function remembered<Arguments extends unknown[], Result extends object>(
  compute: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    const result = results.get(key) ?? compute(...args);
    results.delete(key);
    results.set(key, result);
    const [oldest = key] = results.keys();
    if (results.size > CAPACITY) results.delete(oldest);
    return result;
  };
}
