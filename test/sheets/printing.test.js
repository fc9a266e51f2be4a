/** Pages as LibreOffice prints them and as a browser wraps their text, with Calibri's stand-in and without it. */
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const JSZip = require("jszip");
const { chromium } = require("playwright-core");
const { caseOf, changedCase } = require("../../src/core/case");
const { loneCase } = require("../../src/core/load-cases");
const { FAMILIES, familyNamed } = require("../../src/core/registry");
const { ALL_ENTRIES, buildSheets } = require("../../src/sheets/catalog");
const { Evaluator, UnknownFormula } = require("../../src/sheets/evaluation/evaluate");
const { sum } = require("../../src/sheets/model");
const { calculationPage } = require("../../src/sheets/page/page");
const { ONE_SHEET } = require("../../src/sheets/page/paper");
const { FONT_STACK, INDENT, STYLES } = require("../../src/sheets/styles");
const { xlsxOf } = require("../../src/sheets/xlsx/workbook");
const { converted } = require("../support/libreoffice");
const { scratchFolder } = require("../support/paths");
const { describeWith, find } = require("../support/programs");

const folder = scratchFolder();
const [BOX, ROUND] = ["box", "round"].map(familyNamed);
const VAULT = BOX.design.samples[0].stated;
const MANHOLE = ROUND.design.samples.find(({ label }) => label === "Manhole").stated;
const PLAIN = { diameter: 48, rim: 100, invert: 88, top: 8, wall: 5, bottom: 8, groundwaterLevel: 96 };
const EVERY_OPTION = {
  ...{ extension: 6, countLip: true, wedgeAngle: 10, infill: 1, slab: 12, slabOverhang: 6 },
  ...{ extraWeight: 500, anchors: 1000, contents: 1, moistSoil: 110, waterDepth: 0.5 },
};

const alone = (...args) => loneCase(caseOf(...args));
const inThreeCases = (stated) =>
  Object.entries({
    "Before backfill": { backfilled: false, waterDepth: 6, leaveOut: "extra weight" },
    Service: { requiredFS: 1.5 },
    Flood: { waterDepth: -1 },
  }).map(([name, changes]) => ({ name, case: changedCase(caseOf(ROUND, stated), changes) }));

/** With the sheets of paper that each takes. */
const PAGES = [
  ...FAMILIES.flatMap((family) => family.design.samples.map(({ label, stated }) => [label, alone(family, stated), 1])),
  ["Manhole with pipes", alone(ROUND, { ...MANHOLE, wallOpenings: [{ count: 2, width: 12 }] }), 1],
  ["Vault in SI", alone(BOX, VAULT, "SI"), 1],
  ["Every option", alone(BOX, { ...VAULT, ...EVERY_OPTION }), 2],
  ["Three cases", inThreeCases(PLAIN), 2],
  ["Three with a cone", inThreeCases(MANHOLE), 2],
];
const sheets = PAGES.map(([name, set]) => calculationPage(set, { name, form: "full" }).sheet);

function saved(name, bytes) {
  fs.writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

const hidden = (family) => `<pattern><patelt name="family"><string>${family}</string></patelt></pattern>`;
const WITHOUT_CALIBRI = {
  ...process.env,
  FONTCONFIG_FILE: saved(
    "fonts.conf",
    `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>
      <selectfont><rejectfont>${["Calibri", "Carlito"].map(hidden).join("")}</rejectfont></selectfont></fontconfig>`
  ),
};

test("a plain structure's section uses the room that its steps leave", () => {
  const { rowHeights, print, picture } = calculationPage(alone(ROUND, PLAIN), { name: "A", form: "full" }).sheet;
  expect(picture.drawing.height).toBeGreaterThan(330);
  expect(sum(rowHeights.slice(0, print.area.rows))).toBeGreaterThan(0.9 * ONE_SHEET);
});

describeWith("LibreOffice", "printed by LibreOffice", () => {
  describeWith("Poppler", "on", () => {
    test.each([
      ["Letter", "with the fonts that are here", 1, 612, process.env],
      ["Letter", "without Calibri or Carlito", 1, 612, WITHOUT_CALIBRI],
      ["A4", "without Calibri or Carlito", 9, 595, WITHOUT_CALIBRI],
    ])("%s, %s, each takes its sheets, with its drawing, in 9 pt or more", async (paper, _, code, width, env) => {
      // The file names no paper, and so takes its reader's.
      const zip = await JSZip.loadAsync(await xlsxOf(sheets));
      for (const part of zip.file(/worksheets\/sheet/))
        zip.file(part.name, (await part.async("string")).replace("<pageSetup ", `<pageSetup paperSize="${code}" `));
      const pdf = converted(saved(`${paper}.xlsx`, await zip.generateAsync({ type: "nodebuffer" })), "pdf", env);
      const { stdout } = spawnSync(find("Poppler"), ["-xml", "-stdout", "-i", "-zoom", "3", "-fontfullname", pdf], {
        encoding: "utf8",
        maxBuffer: 1e8,
      });
      const pages = stdout.split("<page ").slice(1);
      const footOf = (page) => PAGES.map(([name]) => name).findLast((name) => page.includes(`>${name}</text>`));
      expect(pages.map(footOf)).toEqual(PAGES.flatMap(([name, , count]) => new Array(count).fill(name)));
      expect(pages.map((page) => Math.round(/width="(\d+)"/.exec(page)[1] / 3))).toEqual(pages.map(() => width));
      expect(pages.filter((page) => /as inserted, (no backfill, )?to scale/.test(page))).toHaveLength(PAGES.length);
      expect(
        Math.min(...[...stdout.matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(([, size]) => size / 3))
      ).toBeGreaterThanOrEqual(9);
      expect(stdout).not.toMatch(/###|Not printed/);
      // No load case is split between two sheets.
      const second = pages.findLast((page) => footOf(page) === "Three cases");
      expect([second.split("OK if FS").length, second.split("NPCA method; required").length]).toEqual([4, 4]);
    });
  });
});

describeWith("Chromium", "in a browser", () => {
  const names = sheets.map(({ name }) => name);
  const all = [...sheets, ...buildSheets(ALL_ENTRIES, { form: "reviewer", system: "US" }, names)];
  const evaluator = new Evaluator(all);
  const textAt = (...place) => {
    try {
      return evaluator.contentAt(...place);
    } catch (error) {
      if (!(error instanceof UnknownFormula)) throw error;
    }
  };
  const boxes = all.flatMap(({ name, cells, columnWidths, rowHeights }) =>
    cells.flatMap(({ row, column, columns, style, isArea }) => {
      const text = isArea ? undefined : textAt(name, row, column);
      const { size, bold, indent } = STYLES[style];
      const width = sum(columnWidths.slice(column, column + columns)) - indent * INDENT - 3;
      const font = `${bold ? "bold " : ""}${size}pt/1.15 ${FONT_STACK}`;
      return typeof text === "string" ? { name, text, font, width, height: rowHeights[row] } : [];
    })
  );

  test.each([
    ["with the fonts that are here", process.env],
    ["without Calibri or Carlito", WITHOUT_CALIBRI],
  ])("%s, every text fits its cell", async (_, env) => {
    const browser = await chromium.launch({
      executablePath: find("Chromium"),
      env,
      args: ["--disable-background-networking"],
    });
    try {
      const clipped = await (
        await browser.newPage()
      ).evaluate((wanted) => {
        const { document } = globalThis;
        const elements = wanted.map(({ text, font, width }) => {
          const element = document.body.appendChild(document.createElement("div"));
          element.style.cssText = `font: ${font}; width: ${width}pt; overflow-wrap: anywhere`;
          element.textContent = text;
          return element;
        });
        return wanted.filter(({ height }, at) => 0.75 * elements[at].getBoundingClientRect().height > height);
      }, boxes);
      expect(boxes.length).toBeGreaterThan(5000);
      expect(clipped.map(({ name, text }) => `${name}: ${text}`)).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
