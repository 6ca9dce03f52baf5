import { scriptOf, type PageWindow } from "../../report/dom.js";
import { htmlDocument, tag, text } from "../../report/html.js";

/** What the server tells each open page whenever it changes. */
export interface Status {
  readonly phase: "building" | "built" | "failed";
  /** Changes whenever the report does. */
  readonly version: string;
  /** Why the last build failed, until one succeeds. */
  readonly errors: string;
}

const STYLE = `
html, body { height: 100%; margin: 0; }
body { display: flex; flex-direction: column; font: 13px/1.5 system-ui, sans-serif; }
#status { padding: 3px 28px; color: #fff; background: #5d6b7a; }
#status.built { background: #17692f; }
#status.failed { background: #b3261e; }
#errors { flex: none; max-height: 50%; margin: 0; padding: 12px 28px; overflow: auto; white-space: pre-wrap;
  color: #5c130e; background: #fdf0ee; border-bottom: 1px solid #b3261e; }
iframe { flex: 1; border: 0; }
#errors:not([hidden]) + iframe { opacity: 0.45; }
`;

/** Runs in the browser. Reloading only the frame keeps its scroll and the drawing that it shows. */
function shellScript({ document, EventSource }: PageWindow): void {
  const [bar, errors, frame] = document.querySelectorAll("#status, #errors, iframe");
  if (!bar || !errors || !frame) return;
  const words = {
    building: "Building…",
    built: "Up to date",
    failed: "The build failed. Save a file to try again.",
  };
  let shown = frame.dataset.version;
  const events = new EventSource("/events");
  events.addEventListener("message", ({ data }) => {
    const status = JSON.parse(data) as Status;
    bar.textContent = words[status.phase];
    bar.setAttribute("class", status.phase);
    errors.textContent = status.errors;
    errors.hidden = status.errors === "";
    if (status.version === shown) return;
    shown = status.version;
    // A frame that is still loading has no address of its own to reload.
    const { location } = frame.contentWindow;
    if (location.pathname === "/report") location.reload();
    else frame.setAttribute("src", "/report");
  });
  events.addEventListener("error", () => {
    bar.textContent = "tapline watch has stopped.";
    bar.setAttribute("class", "");
  });
}

/** The page that `watch` serves: the build's report, under a bar that says how the build is doing. */
export function shellPage(title: string, { version }: Status): string {
  return htmlDocument({ title, style: STYLE, allows: "connect-src 'self'; frame-src 'self'" }, [
    tag("div", { id: "status", role: "status" }),
    tag("pre", { id: "errors", hidden: "" }),
    tag("iframe", { src: "/report", title: "Report", "data-version": version }),
    tag("script", {}, scriptOf(shellScript)),
  ]);
}

export function waitingPage(title: string): string {
  const style = "p { margin: 28px; font: 14px system-ui, sans-serif; }";
  return htmlDocument({ title, style }, [text("p", "No build has finished yet.")]);
}
