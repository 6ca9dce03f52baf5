import type { PageElement, PageEvent, PageWindow } from "./dom.js";

/** What the page uses of svg-pan-zoom. */
interface PanZoom {
  zoomBy(factor: number): void;
  zoomAtPointBy(factor: number, point: { x: number; y: number }): void;
  destroy(): void;
}

type ViewerWindow = PageWindow & { svgPanZoom(svg: PageElement, options: object): PanZoom };

/** Runs in the browser: shows the drawing that the address names, and opens what is clicked. */
export function viewerScript(window: ViewerWindow): void {
  const { document, location } = window;
  const find = (selector: string, within = document): PageElement => {
    const [found] = within.querySelectorAll(selector);
    if (!found) throw new Error(`The page has no ${selector}.`);
    return found;
  };
  const [canvas, caption, code] = [find("#canvas"), find("#source span"), find("#source code")];
  const hint = caption.textContent;
  const templates = [...document.querySelectorAll("template[data-view]")];
  const addressOf = (key = ""): string => `#view=${encodeURIComponent(key)}`;
  let current = find("template[data-view]");
  let whole = "blocks";
  let zoomer: PanZoom | undefined;
  let shownWidth = 0;
  let pressed = { x: 0, y: 0 };

  const show = (): void => {
    // A hidden frame has no size to fit the drawing to.
    shownWidth = canvas.clientWidth;
    if (shownWidth === 0) return;
    const named = ({ dataset }: PageElement): boolean =>
      [addressOf(dataset.view), addressOf(dataset.view).replaceAll("'", "%27")].includes(
        location.hash,
      );
    current =
      templates.find(named) ?? (location.hash === "" ? find("template[data-view]") : current);
    const key = current.dataset.view ?? "";
    const atTop = key === "blocks" || key === "stages";
    if (atTop) whole = key;
    zoomer?.destroy();
    canvas.replaceChildren(current.content.cloneNode(true));
    const svg = find("svg", canvas);
    const [width, height] = [Number(svg.getAttribute("width")), Number(svg.getAttribute("height"))];
    const scale = Math.min(shownWidth / width, 1.4);
    canvas.style.height = `${Math.max(Math.min(height * scale, window.innerHeight * 0.85), 200)}px`;
    zoomer = window.svgPanZoom(svg, {
      mouseWheelZoomEnabled: false,
      dblClickZoomEnabled: false,
      preventMouseEventsDefault: false,
      maxZoom: 20,
    });
    find("#path").textContent = atTop ? "" : key;
    find("[data-action=up]").toggleAttribute("disabled", atTop);
    for (const depth of ["stages", "blocks"]) {
      find(`[data-action=${depth}]`).setAttribute("aria-pressed", String(key === depth));
    }
  };
  const go = (key: string | undefined): void => {
    if (key !== undefined) location.hash = addressOf(key);
  };
  const describe = ({ target }: PageEvent): void => {
    const part = target.closest("[data-place]");
    caption.textContent = part ? find("title", part).textContent.replace("\n", " · ") : hint;
    code.textContent = part?.dataset.code ?? "";
  };
  const actions: Readonly<Record<string, () => void>> = {
    stages: () => {
      go("stages");
    },
    blocks: () => {
      go("blocks");
    },
    up: () => {
      go(current.dataset.parent === "" ? whole : current.dataset.parent);
    },
    in: () => zoomer?.zoomBy(1.4),
    out: () => zoomer?.zoomBy(1 / 1.4),
    fit: show,
  };

  for (const [name, action] of Object.entries(actions)) {
    find(`[data-action=${name}]`).addEventListener("click", action);
  }
  canvas.addEventListener("pointerover", describe);
  canvas.addEventListener("focusin", describe);
  canvas.addEventListener(
    "pointerdown",
    ({ clientX, clientY }) => (pressed = { x: clientX, y: clientY }),
  );
  canvas.addEventListener("click", ({ target, clientX, clientY }) => {
    const dragged = Math.hypot(clientX - pressed.x, clientY - pressed.y) > 4;
    if (!dragged) go(target.closest("[data-open]")?.dataset.open);
  });
  canvas.addEventListener("keydown", ({ target, key }) => {
    if (key === "Enter") go(target.dataset.open);
  });
  // A plain scroll is left to the page. A pinch arrives as a scroll with Ctrl.
  const zoom = (event: PageEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = canvas.getBoundingClientRect();
    zoomer?.zoomAtPointBy(2 ** (-event.deltaY / 300), {
      x: event.clientX - left,
      y: event.clientY - top,
    });
  };
  canvas.addEventListener("wheel", zoom, { passive: false });
  window.addEventListener("hashchange", show);
  window.addEventListener("resize", () => {
    if (canvas.clientWidth !== shownWidth) show();
  });
  show();
}
