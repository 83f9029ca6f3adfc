import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { refusal } from "../common";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
};

export interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  /** For HTTPS, which Excel needs. */
  tls?: https.ServerOptions;
  /** By default the build beside this file. */
  root?: string;
}

/** Serves the built pane on the loopback. Only the files that the build holds at the start can be asked for. */
export async function serve({
  port,
  tls,
  root = join(__dirname, "../../web"),
}: ServeOptions): Promise<{ url: string; close(): void }> {
  const files = new Map(
    (readdirSync(root, { recursive: true }) as string[])
      .filter((path) => TYPES[extname(path)])
      .map((path) => [`/${path.replaceAll(sep, "/")}`, join(root, path)]),
  );
  const answer: http.RequestListener = ({ method, url = "" }, response) => {
    const path = url.split("?")[0];
    const file = files.get(path === "/" ? "/index.html" : path);
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404).end("Not found");
    const headers = {
      "Content-Type": TYPES[extname(file)],
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-cache",
    };
    readFile(file).then(
      (bytes) => response.writeHead(200, headers).end(bytes),
      () => response.writeHead(500).end("The build has changed. Start the server again."),
    );
  };

  const server = tls ? https.createServer(tls, answer) : http.createServer(answer);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
      reject(refusal("port", `Cannot listen on port ${port}: ${cause}. Choose another with --port.`));
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  return {
    url: `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
