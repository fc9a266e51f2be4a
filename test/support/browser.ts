/** Chromium on the built site. Every request that is not for the test's own server is refused and recorded. */
import { afterAll, beforeAll } from "@jest/globals";
import { spawn } from "node:child_process";
import { chromium, type Browser, type BrowserContextOptions } from "playwright-core";
import { CLI } from "./paths";
import { find } from "./programs";

/** Starts a command that serves, and waits for the address that it prints. */
export function startServer(args, command = [process.execPath, CLI]) {
  const child = spawn(command[0], [...command.slice(1), ...args]);
  return new Promise<{ address: string; output: string; stop(): void }>((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const address = /(https?:\/\/[\w.]+:\d+)\/ \(Ctrl/.exec(output)?.[1];
      if (address) resolve({ address, output, stop: () => child.kill() });
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(output)));
  });
}

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** For one suite: a browser, and the preview's server. */
export function useBrowser() {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer(["preview", "--port", "0"]);
    browser = await chromium.launch({ executablePath: find("Chromium"), args: QUIET });
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });
  const newPage = async (options?: BrowserContextOptions, address = server.address) => {
    const page = Object.assign(await (await browser.newContext(options)).newPage(), { problems: [] as string[] });
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => page.problems.push(error.stack ?? String(error)));
    await page.route(
      (url) => url.origin !== new URL(address).origin,
      (route) => {
        page.problems.push(`Outside request: ${route.request().url()}`);
        return route.abort();
      }
    );
    return page;
  };
  return {
    newPage,
    get address() {
      return server.address;
    },
  };
}
