/** Whether this Excel writes a sheet as FLOAT asks. */
import { cornersOf, type Drawing } from "../../../sheets/drawing/shapes";
import { pngOf } from "../../picture";
import { hasExcelApi, rangeOf, run, UNDO_GROUP_API } from "../run";
import { SPILL_API } from "../source";
import { writeContents } from "../write-contents";
import { writePage, writePicture, writeSizes } from "../write-sheet";
import { caution, cellsOf, failed, passed, writeThen, type TestSheet, type Probe } from "./probe";

/** What Excel would take for a formula, a number, a date or its own mark. */
const TEXTS = ["=1+1", "+44", "1e3", "1-2", "'A"];
const [TEXT_ROW, NUMBER_ROW] = [10, 12];

/** Points. Excel rounds a size to whole pixels, and on the web a width to parts of a character. */
const WIDTHS = [30, 75, 150];
const SIZE_TOLERANCE = 3;

const SIZE = { width: 120, height: 60 };
const DRAWING: Drawing = {
  ...SIZE,
  description: "A test picture",
  shapes: [{ type: "polygon", points: cornersOf({ x: 0, y: 0, ...SIZE }), fill: "#17365d" }],
};

const isNear = (found: number, wanted: number): boolean => Math.abs(found - wanted) <= SIZE_TOLERANCE;

const rowOf = (worksheet: Excel.Worksheet, row: number, columns: number): Excel.Range =>
  rangeOf(worksheet, { row, column: 0, rows: 1, columns });

export const SHEET_PROBES: readonly Probe<TestSheet>[] = [
  {
    title: "Text stays text",
    async find(testSheet) {
      const cells = cellsOf(TEXT_ROW, [TEXTS], "@");
      const { values } = await writeThen(testSheet, writeContents, { cells }, (worksheet) =>
        rowOf(worksheet, TEXT_ROW, TEXTS.length).load("values")
      );
      const at = TEXTS.findIndex((text, column) => values[0][column] !== text);
      return at < 0
        ? passed("An ID such as =1+1 or 1-2 is written just as it is.")
        : failed(
            `The text ${TEXTS[at]} became ${values[0][at]}. Read the IDs and headings of an inserted sheet before you sign it.`
          );
    },
  },
  {
    title: "Number formats",
    async find(testSheet) {
      const cells = cellsOf(NUMBER_ROW, [["=ROUND(1234.46,1)"]], "#,##0.000");
      const { text } = await writeThen(testSheet, writeContents, { cells }, (worksheet) =>
        rowOf(worksheet, NUMBER_ROW, 1).load("text")
      );
      const [[shown]] = text;
      return /^1\D?234\D500$/.test(shown)
        ? passed(`Formulas and formats work in this locale: 1234.5 to three decimals shows as ${shown}.`)
        : failed(
            `1234.5 to three decimals shows as ${shown}. An inserted sheet may show its figures wrongly: compare them with Check.`
          );
    },
  },
  {
    title: "Column widths",
    async find(testSheet) {
      const formats = await writeThen(testSheet, writeSizes, { columnWidths: WIDTHS }, (worksheet) =>
        WIDTHS.map((_, column) =>
          rangeOf(worksheet, { row: 0, column, rows: 1, columns: 1 }).format.load("columnWidth")
        )
      );
      const found = formats.map(({ columnWidth }) => Math.round(columnWidth));
      return found.every((width, column) => isNear(width, WIDTHS[column]))
        ? passed("Columns take the widths that a page is laid out for.")
        : caution(
            `Widths of ${WIDTHS.join(", ")} pt became ${found.join(", ")}. Look for clipped text, and a drawing over cells, before you print.`
          );
    },
  },
  {
    title: "Pictures",
    async find(testSheet) {
      const png = await pngOf(DRAWING);
      const { items } = await writeThen(
        testSheet,
        (worksheet, model) => writePicture(worksheet, model, png),
        { picture: { drawing: DRAWING, row: 0, column: 0 } },
        ({ shapes }) => shapes.load("items/width,items/height")
      );
      return items.length === 1 && isNear(items[0].width, SIZE.width) && isNear(items[0].height, SIZE.height)
        ? passed("A drawing is inserted at its size.")
        : caution("A drawing did not come out at its size. Look at the section on each page before you print.");
    },
  },
  {
    title: "Print set-up",
    async find(testSheet) {
      const print = { orientation: "portrait", isOnePage: true } as const;
      const { orientation, zoom } = await writeThen(testSheet, writePage, { print }, ({ pageLayout }) =>
        pageLayout.load(["orientation", "zoom"])
      );
      // OfficeDev/office-js#1860
      return orientation === "Portrait" && zoom.horizontalFitToPages === 1 && zoom.verticalFitToPages === 1
        ? passed("A calculation is set to print on one portrait page.")
        : caution("Fitting to the page did not take. Before you print, set Page Layout > Width to 1 page.");
    },
  },
  {
    title: "Calculation mode",
    find: () =>
      run(async (context) => {
        const application = context.workbook.application.load("calculationMode");
        await context.sync();
        return application.calculationMode === "Manual"
          ? caution(
              "It is manual, so a verdict does not follow its inputs until you press F9. Set Formulas > Calculation Options to Automatic."
            )
          : passed("It is automatic, so verdicts follow their inputs.");
      }),
  },
  {
    title: "Spills",
    find: () =>
      hasExcelApi(SPILL_API)
        ? passed("Trace can follow a spill.")
        : caution("This Excel cannot say where a formula spills, so Trace needs the formula's own cell."),
  },
  {
    title: "Undo",
    find() {
      if (hasExcelApi(UNDO_GROUP_API)) return passed("An insert can be undone in one step.");
      // OfficeDev/office-js#6170
      return Office.context.platform === Office.PlatformType.OfficeOnline
        ? caution("An insert is not one step to undo: delete its sheet instead.")
        : caution(
            "Whatever an add-in writes in this Excel clears the undo history, your own edits included. Save before you insert, trace or put a check in cells."
          );
    },
  },
];
