/** What Excel may ask of the add-in before its pane is there, and what the pane fetches. */
const { gzipSync } = require("node:zlib");
const { useBrowser } = require("../support/browser");
const { newHost, openPane } = require("../support/host/host");
const { openView, view } = require("../support/pane");
const { describeWith } = require("../support/programs");

const VAULT = [10, 8, 12, 8, 8, 8, 1, 0].map((value) => [[value]]);

describeWith("Chromium", "starting in the test host", () => {
  const site = useBrowser();
  const own = (pattern) => (url) => url.origin === site.address && pattern.test(url.pathname);
  const late = async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await route.continue();
  };
  let page;
  afterEach(async () => {
    expect(page.problems).toEqual([]);
    await page.close();
  });

  test.each([
    ["functions.js", /functions\.js$/],
    ["the stylesheet", /\.css$/],
    ["every file", /\.(js|css)$/],
  ])("a call that comes as office.js reports ready is answered, with %s late", async (_, pattern) => {
    let host, start;
    ({ page, host, start } = await newHost(site));
    await page.route(own(pattern), late);
    await start();
    expect(await host.invoke("BOX_FS", [...VAULT, null])).toEqual({ value: [[expect.closeTo(0.848, 3)]] });
  });

  test("Trace, chosen from a cell's menu before the pane has arrived, opens the pane and writes the page", async () => {
    let host, book, start;
    ({ page, host, book, start } = await newHost(site, { calculates: true }));
    book.active.fill("A1", [[10, "=FLOAT.BOX_FS(A1,8,12,8,8,8,1,0)"]]);
    book.select("Sheet1", "B1");
    await page.route(own(/\/pane\.\w+\.js$/), late);
    await start();
    expect([await host.command("traceCell"), host.isPaneShown]).toEqual([0, true]);
    await page.locator("footer.success").waitFor();
    expect([book.names, book.active.name]).toEqual([["Sheet1", "Trace B1"], "Trace B1"]);

    book.select("Sheet1", "A1");
    await openView(page, "Check");
    await host.command("traceCell");
    expect(await page.locator("footer.error").textContent()).toMatch(/A1 .*no formula/);
    expect(await page.getByRole("tab", { selected: true }).getAttribute("id")).toBe("tab-Review");
    expect(host.faults).toEqual([]);
  });

  test("the functions work even if the pane never arrives, and the page says why", async () => {
    let host, start;
    ({ page, host, start } = await newHost(site));
    await page.route(own(/\/pane\.\w+\.js$/), (route) => route.abort());
    await start();
    expect(await host.invoke("REQUIRED_FS", [[["construction"]]])).toEqual({ value: [[1.3]] });
    await page.getByText("FLOAT's pane could not be fetched.").waitFor();
  });

  test("a view that cannot be fetched says so, and the others go on working", async () => {
    ({ page } = await openPane(site));
    await page.route(own(/\.js$/), (route) => route.abort());
    await openView(page, "Examples");
    expect(await view(page).getByRole("alert").textContent()).toMatch(/could not be fetched\. Check the network/);
    await openView(page, "Check");
    expect(await view(page).getByLabel("Units").isVisible()).toBe(true);
  });

  // That is about three seconds on a link of 1 Mbit/s, the functions' one second included.
  test("all that the first view fetches is under 400 kB gzipped", async () => {
    let start;
    ({ page, start } = await newHost(site));
    const bodies = [];
    page.on("response", (response) => response.url().startsWith(site.address) && bodies.push(response.body()));
    await start();
    await view(page).getByLabel("Units").waitFor();
    await page.waitForLoadState("networkidle");
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    expect(sizes.length).toBeGreaterThan(4);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(400_000);
  });
});
