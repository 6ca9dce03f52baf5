export type Row = readonly (string | number)[];

/** A table of the manual whose rows are computed. Its first heading finds it on its page. */
export interface Table {
  readonly page: string;
  /** False if a tool or data that it needs is missing, or if it is too slow for `npm test`. */
  readonly available?: boolean;
  /** The headings, and then the body. It may assert bounds, which no renewal then gets past. */
  readonly rows: () => readonly Row[] | undefined | Promise<readonly Row[] | undefined>;
}
