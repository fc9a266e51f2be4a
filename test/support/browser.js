/** Chromium on the built site. Every request that is not for the test's own server is refused and recorded. */
const { spawn } = require("node:child_process");
const { chromium } = require("playwright-core");
const { CLI } = require("./paths");
const { find } = require("./programs");

/** Starts a command that serves, and waits for the address that it prints. */
function startServer(args, command = [process.execPath, CLI]) {
  const child = spawn(command[0], [...command.slice(1), ...args]);
  return new Promise((resolve, reject) => {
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
function useBrowser() {
  const site = {};
  let [browser, server] = [];
  beforeAll(async () => {
    server = await startServer(["preview", "--port", "0"]);
    browser = await chromium.launch({ executablePath: find("Chromium"), args: QUIET });
    site.address = server.address;
  });
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });
  site.newPage = async (options, address = site.address) => {
    const page = await (await browser.newContext(options)).newPage();
    page.setDefaultTimeout(90_000);
    page.problems = [];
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
  return site;
}

module.exports = { startServer, useBrowser };
