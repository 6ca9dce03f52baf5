/** The state of one register or memory of a compiled design, between runs. */
export interface Holder {
  read(address: number): number | bigint;
  /** Only for a register, and a value in its range. */
  write(value: number): void;
}
