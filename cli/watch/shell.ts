import { htmlDocument, tag, text } from "../../src/report/html.js";
import { browserScript } from "../../src/support/package.js";
import type { Status } from "./status.js";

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

/** The page that `watch` serves: the build's report, under a bar that says how the build is doing. */
export function shellPage(title: string, { version }: Status): string {
  return htmlDocument({ title, style: STYLE, allows: "connect-src 'self'; frame-src 'self'" }, [
    tag("div", { id: "status", role: "status" }),
    tag("pre", { id: "errors", hidden: "" }),
    tag("iframe", { src: "/report", title: "Report", "data-version": version }),
    tag("script", {}, browserScript("watch")),
  ]);
}

export function waitingPage(title: string): string {
  const style = "p { margin: 28px; font: 14px system-ui, sans-serif; }";
  return htmlDocument({ title, style }, [text("p", "No build has finished yet.")]);
}
