// The plainest of hosts: no compression, no CORS, and no caching headers but a date.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * Serves a folder on a free loopback port. Resolves to {url, requests, close}, where `requests`
 * lists the {path, bytes} of every answer. `headers(path)` may add to an answer's headers.
 */
export async function serveFolder(dir, { host = "127.0.0.1", headers = () => ({}) } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const content = await readFile(join(dir, path)).catch(() => null);
    requests.push({ path, bytes: content?.length ?? 0 });
    if (!content) return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Length": content.length,
      "Last-Modified": new Date().toUTCString(),
      ...headers(path),
    });
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://${host}:${server.address().port}/`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
