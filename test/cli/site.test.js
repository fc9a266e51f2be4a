const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const sirv = require("sirv");
const { useBrowser } = require("../support/browser");
const { openPane } = require("../support/host/host");
const { press } = require("../support/pane");
const { CLI, scratchFolder } = require("../support/paths");
const { describeWith } = require("../support/programs");

const folder = scratchFolder();
const SITE = path.join(folder, "tools", "float");
const command = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8" });

beforeAll(() => expect(command("site", "--url", "https://example.com/tools/float/", SITE).status).toBe(0));

test("every address is under the site's, and its file is there", () => {
  const text = ["manifest.xml", "functions.json"]
    .map((name) => fs.readFileSync(path.join(SITE, name), "utf8"))
    .join("");
  const addresses = text.match(/https:[^"#]+/g);
  expect(addresses.length).toBeGreaterThan(30);
  expect(addresses.filter((address) => !fs.existsSync(address.replace("https://example.com", folder)))).toEqual([]);
  expect(fs.existsSync(path.join(SITE, "preview"))).toBe(false);
});

test.each([
  [["site", "--url", "http://example.com", path.join(folder, "a")], /must start with https/],
  [["site", "--url", "example.com", path.join(folder, "a")], /must be an address/],
  [["site", "--url", "https://example.com/?a=1", path.join(folder, "a")], /plain folder address/],
  [["site", "--url", "https://example.com", SITE], /not an empty folder/],
  [["preview", "--port", "80abc"], /--port is "80abc"/],
  [["preview", "--port", "many"], /--port is "many"/],
])("refuses %j", (args, cause) => {
  expect(command(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  expect(fs.existsSync(path.join(folder, "a"))).toBe(false);
});

describeWith("Chromium", "under a sub-path", () => {
  const site = useBrowser();

  test("the pane with a view that it fetches later, the functions and the manual's link work", async () => {
    const server = http.createServer(sirv(folder));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    try {
      const address = `http://127.0.0.1:${server.address().port}/tools/float`;
      const { page, host } = await openPane(site, { address, view: "Examples" });
      expect(await press(page, "Insert NPCA problem")).toMatch(/^Inserted/);
      expect(await host.invoke("REQUIRED_FS", [[["construction"]]])).toEqual({ value: [[1.3]] });
      expect(await page.getByRole("link", { name: "Manual", exact: true }).evaluate(({ href }) => href)).toBe(
        `${address}/help/index.html`
      );
      expect(page.problems).toEqual([]);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});
