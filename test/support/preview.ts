/** The built preview in Chromium. */

/** `grid` gives a sheet's values, or the active one's. `type` and `select` work the page as a user does. */
export async function openPreview(site, options) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await site.newPage({ viewport: { width: 1520, height: 1000 }, permissions, ...options });
  await page.goto(site.address);
  await page.waitForFunction(() => window.univerAPI);

  const grid = (name, rows = 100, columns = 8) =>
    page.evaluate(
      ([sheetName, ...size]) => {
        const book = window.univerAPI.getActiveWorkbook()!;
        const sheet = sheetName ? book.getSheetByName(sheetName)! : book.getActiveSheet();
        return sheet.getRange(0, 0, Math.min(size[0], sheet.getMaxRows()), size[1]).getRawValues();
      },
      [name, rows, columns]
    );
  const show = (name) =>
    page.evaluate((sheet) => void window.univerAPI.getActiveWorkbook()!.getSheetByName(sheet)!.activate(), name);
  async function select(address) {
    const nameBox = page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address);
    await nameBox.press("Enter");
  }
  async function type(address, text) {
    await select(address);
    await page.keyboard.type(text, { delay: 15 });
    await page.keyboard.press("Enter");
  }
  /** Puts rows on a sheet, which it makes if need be, and waits for their results. A text with "=" is a formula. */
  const fill = (name, address, rows) =>
    page.evaluate(
      async ([sheetName, start, lines]) => {
        const api = window.univerAPI;
        const sheet =
          api.getActiveWorkbook()!.getSheetByName(sheetName) ?? api.getActiveWorkbook()!.insertSheet(sheetName);
        const first = sheet.getRange(start);
        const contents = lines.map((line) => line.map((cell) => (/^=/.test(cell) ? { f: cell } : { v: cell })));
        sheet.getRange(first.getRow(), first.getColumn(), lines.length, lines[0].length).setValues(contents);
        await new Promise((resolve) => {
          const listener = api.getFormula().calculationResultApplied(() => resolve(listener.dispose()));
          api.getFormula().executeCalculation();
        });
      },
      [name, address, rows]
    );
  return { page, grid, show, select, type, fill };
}

/** Calculation is asynchronous, so `check` is tried until it stops throwing. */
export async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries > 150) throw error;
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  }
}
