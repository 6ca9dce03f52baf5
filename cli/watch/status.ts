/** What the server tells each open page whenever it changes. */
export interface Status {
  readonly phase: "building" | "built" | "failed";
  /** Changes whenever the report does. */
  readonly version: string;
  /** Why the last build failed, until one succeeds. */
  readonly errors: string;
}
