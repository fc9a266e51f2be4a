/** Serves the build, and nothing else, to this machine alone. */
import { readFileSync } from "node:fs";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { ADDRESSED_FILES, readdress } from "./address";
import { buildFolder } from "./build-folder";

export const LOOPBACK = "127.0.0.1";

/** @param home Where "/" leads. */
export function buildHandler(home: string): RequestListener {
  const folder = buildFolder();
  // sirv lists the folder once and answers only from that list.
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      // Office will not show a ribbon icon that it may not cache.
      response.setHeader("Cache-Control", path.includes("assets/") ? "public, max-age=86400" : "no-cache");
    },
  });
  return (request, response) => {
    const path = (request.url ?? "/").split("?")[0];
    const name = path.slice(1);
    if (path === "/") {
      response.writeHead(302, { Location: home }).end();
    } else if (ADDRESSED_FILES.includes(name)) {
      const text = readdress(readFileSync(join(folder, name), "utf8"), `https://localhost:${request.socket.localPort}`);
      const type = name.endsWith(".xml") ? "application/xml" : "application/json";
      // Excel on the web fetches functions.json from its own origin.
      response
        .writeHead(200, {
          "Content-Type": `${type}; charset=utf-8`,
          "Access-Control-Allow-Origin": "*",
          "Cache-Control": "no-cache",
        })
        .end(text);
    } else {
      files(request, response);
    }
  };
}

/** Returns the port, which the system picks where 0 is asked for. */
export function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      const problem = code === "EADDRINUSE" ? `Port ${port} is taken.` : `Port ${port} cannot be used (${message}).`;
      reject(new Error(`${problem} Stop what is using it, or choose another with --port.`));
    });
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}
