/** Chromium on the built site. Every request that is not for the test's own server is refused and recorded. */
import { spawn } from "node:child_process";
import { chromium, type BrowserContextOptions } from "playwright-core";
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

/** A browser, and the preview's server. */
export async function openSite() {
  const server = await startServer(["preview", "--port", "0"]);
  const browser = await chromium.launch({ executablePath: find("Chromium"), args: QUIET }).catch((error) => {
    server.stop();
    throw error;
  });
  const newPage = async (options?: BrowserContextOptions, address = server.address) => {
    const page = Object.assign(await browser.newPage(options), { problems: [] as string[] });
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
  return { address: server.address, newPage, close: () => browser.close().finally(server.stop) };
}

/** A site for the calling suite. */
export function useBrowser() {
  const site: Partial<Awaited<ReturnType<typeof openSite>>> = {};
  beforeAll(async () => void Object.assign(site, await openSite()));
  afterAll(async () => site.close?.());
  return site;
}
