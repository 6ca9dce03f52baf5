/**
 * As much of the DOM as Tapline's pages use. TypeScript's own library would give every file of the
 * project a global `location` and `name`, and so hide a mistake.
 */
export interface PageEvent {
  readonly target: PageElement;
  readonly key: string;
  readonly data: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly clientX: number;
  readonly clientY: number;
  readonly deltaY: number;
  preventDefault(): void;
}

interface Listenable {
  addEventListener(type: string, listener: (event: PageEvent) => void, options?: object): void;
}

export interface PageElement extends Listenable {
  textContent: string;
  hidden: boolean;
  readonly clientWidth: number;
  readonly style: { height: string };
  readonly dataset: Readonly<Record<string, string | undefined>>;
  /** Of a template. */
  readonly content: PageElement;
  /** Of a frame. */
  readonly contentWindow: PageWindow;
  cloneNode(deep: true): PageElement;
  closest(selector: string): PageElement | null;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  toggleAttribute(name: string, on: boolean): void;
  getBoundingClientRect(): { left: number; top: number };
  querySelectorAll(selector: string): Iterable<PageElement>;
  replaceChildren(...children: PageElement[]): void;
}

export interface PageWindow extends Listenable {
  readonly document: Pick<PageElement, "querySelectorAll">;
  readonly location: { hash: string; readonly pathname: string; reload(): void };
  readonly innerHeight: number;
  readonly EventSource: new (url: string) => Listenable;
}

/**
 * The text of a script that calls `main` with the page's window. `main` is copied as it was
 * compiled, so it may use nothing from outside itself.
 */
export function scriptOf(main: (window: never) => void): string {
  // Some loaders wrap each function in a call that keeps its name.
  return `{ const __name = (value) => value;\n(${main.toString()})(window); }`;
}
