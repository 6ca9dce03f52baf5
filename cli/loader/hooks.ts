/** Node's module hooks, which serve the user's compiled files and Tapline itself. */

export interface Served {
  /** The URL that `import "tapline"` means, wherever the importing file lies. */
  readonly library: string;
  /** JavaScript, by the URL of its source file. */
  readonly code: Readonly<Record<string, string>>;
}

type Next<Result> = (target: string, context: object) => Result;

let served: Served = { library: "", code: {} };

export function initialize(data: Served): void {
  served = data;
}

/** The files that TypeScript would try for a relative import. */
function candidates(url: string): string[] {
  return [
    url.replace(/\.([cm]?)js$/, ".$1ts"),
    url,
    ...[".ts", ".js", "/index.ts", "/index.js"].map((end) => url + end),
  ];
}

export function resolve<Result>(
  specifier: string,
  context: { readonly parentURL?: string | undefined },
  next: Next<Result>,
): Result | { url: string; shortCircuit: true; importAttributes: object } {
  const isPath =
    /^(\.|\/|file:)/.test(specifier) && context.parentURL?.startsWith("file:") === true;
  const own = isPath
    ? candidates(new URL(specifier, context.parentURL).href).find((url) => url in served.code)
    : undefined;
  const url = specifier === "tapline" ? served.library : own;
  return url === undefined
    ? next(specifier, context)
    : { url, shortCircuit: true, importAttributes: {} };
}

export function load<Result>(
  url: string,
  context: object,
  next: Next<Result>,
): Result | { format: "module"; source: string; shortCircuit: true } {
  const source = served.code[url];
  return source === undefined
    ? next(url, context)
    : { format: "module", source, shortCircuit: true };
}
