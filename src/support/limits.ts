/** Sizes above real use, at which Tapline refuses at once rather than run out of memory. */
export const LIMITS = {
  taps: 65_536,
  /** Cells in one module, and in the whole design once flattened. */
  cells: 4_000_000,
  /** Bits in one net. */
  width: 16_384,
  /** Either way. The product of a few such scales is still a finite double. */
  fraction: 256,
  hierarchyDepth: 64,
  memoryWords: 2 ** 22,
  channels: 4096,
  lanes: 256,
  rateFactor: 65_536,
  delay: 2 ** 20,
  /** Bytes in a design or coefficient file. Sample files stream, and have no limit. */
  fileBytes: 64 * 2 ** 20,
} as const;
