const PREFIXES = [
  [1e9, "G"],
  [1e6, "M"],
  [1e3, "k"],
] as const;

/** A count with its thousands grouped, the same way on every machine. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A number to a few digits, with a true minus sign. */
export function figure(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits))).replace(/^-/, "−");
}

/** `12.5 MHz`. */
export function withUnit(value: number, unit: string): string {
  const [scale, prefix] = PREFIXES.find(([least]) => Math.abs(value) >= least) ?? [1, ""];
  return `${figure(value / scale, 6)} ${prefix}${unit}`;
}

export function shortened(text: string, limit = 32): string {
  const letters = Array.from(text);
  return letters.length <= limit ? text : `${letters.slice(0, limit - 1).join("")}…`;
}
