/** The script of the page that `watch` serves. Reloading only its frame keeps the scroll and the view. */
import type { Status } from "../cli/watch/status.js";
import { find } from "./dom.js";

const [bar, errors, frame] = [
  find("#status"),
  find("#errors"),
  find("iframe") as HTMLIFrameElement,
];
const words = {
  building: "Building…",
  built: "Up to date",
  failed: "The build failed. Save a file to try again.",
};
let shown = frame.dataset.version;
const events = new EventSource("/events");
events.addEventListener("message", ({ data }) => {
  const status = JSON.parse(String(data)) as Status;
  bar.textContent = words[status.phase];
  bar.setAttribute("class", status.phase);
  errors.textContent = status.errors;
  errors.hidden = status.errors === "";
  if (status.version === shown) return;
  shown = status.version;
  // A frame that is still loading has no address of its own to reload.
  const shownAt = frame.contentWindow?.location;
  if (shownAt?.pathname === "/report") shownAt.reload();
  else frame.setAttribute("src", "/report");
});
events.addEventListener("error", () => {
  bar.textContent = "tapline watch has stopped.";
  bar.setAttribute("class", "");
});
