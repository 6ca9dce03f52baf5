import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import type { Built } from "./child.js";
import { shellPage, waitingPage } from "./shell.js";
import type { Status } from "./status.js";

const LOOPBACK = "127.0.0.1";
/**
 * Another site can point its own name at this machine, but cannot make a browser send one of these.
 * A forwarded port has any number.
 */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
/** Tried first, so that an open tab finds a restarted watch. */
const USUAL_PORT = 7310;
const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".svg": "image/svg+xml" };
const HEADERS = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Frame-Options": "SAMEORIGIN",
};

function send(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = "text/plain",
): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
}

/** Serves the last good build to this machine alone, and tells open pages of each change. */
export class ReportServer {
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch(() => {
      send(response, 404, "The build has no such file.\n");
    });
  });
  private readonly listeners = new Set<ServerResponse>();
  private status: Status = { phase: "building", version: "", errors: "" };
  private report: string;
  /** Where each address leads. A request's own path never reaches the file system. */
  private files = new Map<string, string>();

  constructor(private readonly title: string) {
    this.report = waitingPage(title);
  }

  get url(): string {
    return `http://${LOOPBACK}:${this.port}/`;
  }

  private get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  /** Without a port it takes the usual one, or else any that is free. */
  async listen(port: number | undefined): Promise<void> {
    try {
      await once(this.server.listen(port ?? USUAL_PORT, LOOPBACK), "listening");
    } catch (error) {
      if (port === undefined) return this.listen(0);
      const { code } = error as NodeJS.ErrnoException;
      fail("cannot-watch", {
        message: `Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code ?? "no reason given"})`}.`,
        hint: "Give another with --port, or leave it out.",
        location: undefined,
      });
    }
  }

  building(): void {
    this.announce({ phase: "building" });
  }

  failed(errors: string): void {
    this.announce({ phase: "failed", errors });
  }

  async built({ folder, page, files }: Built): Promise<void> {
    const [report, root] = await Promise.all([readFile(page, "utf8"), realpath(folder)]);
    const paths = files
      .map((file) => relative(folder, file).split(sep))
      .filter(([first]) => first !== "..");
    this.report = report;
    this.files = new Map(paths.map((parts) => [`/files/${parts.join("/")}`, join(root, ...parts)]));
    this.announce({
      phase: "built",
      errors: "",
      version: createHash("sha256").update(report).digest("hex"),
    });
  }

  async close(): Promise<void> {
    const closed = once(this.server.close(), "close");
    this.server.closeAllConnections();
    await closed;
  }

  private announce(change: Partial<Status>): void {
    this.status = { ...this.status, ...change };
    for (const listener of this.listeners) this.tell(listener);
  }

  private tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.status)}\n\n`);
  }

  private async answer(
    { headers, method, url = "/" }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const path = decodeURIComponent(url.replace(/\?.*/s, ""));
    const file = this.files.get(path);
    if (!OWN_HOST.test(headers.host ?? "")) send(response, 403, `Open ${this.url} instead.\n`);
    else if (method !== "GET" && method !== "HEAD")
      send(response, 405, "The page can only be read.\n");
    else if (path === "/") send(response, 200, shellPage(this.title, this.status), "text/html");
    else if (path === "/report") send(response, 200, this.report, "text/html");
    else if (path === "/events") {
      response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" });
      this.listeners.add(response.on("close", () => this.listeners.delete(response)));
      this.tell(response);
    } else if (file && (await realpath(file)) === file) {
      send(response, 200, await readFile(file), TYPES[extname(file)]);
    } else send(response, 404, "The build has no such file.\n");
  }
}
