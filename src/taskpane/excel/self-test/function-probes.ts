/** How this Excel calls FLOAT's functions. A number in brackets is an issue of OfficeDev/office-js. */
import { isError, type CellValue } from "../../../workbook/workbook";
import { isBusy, settled } from "../scratch-sheet";
import { writeContents } from "../write-contents";
import { caution, cellsOf, failed, passed, show, writeThen, type TestSheet, type Probe } from "./probe";

/** Of the NPCA paper's vault without its openings, to three decimals. */
const VAULT_FS = 0.848;

const vault = (length: string, wall = "8", water = "0"): string =>
  `=FLOAT.BOX_FS(${length},8,12,8,${wall},8,1,${water})`;

/** Each goes in a column of its own under the inputs, which are in A1:C3. */
const CALLS = {
  plain: vault("10"),
  newest:
    '=FLOAT.CHECK_FS("box","length",10,"width",8,"height",12,"top",8,"wall",8,"bottom",8,"fill",1,"water depth",0)',
  table: '=INDEX(FLOAT.TABLE("criteria"),1,1)',
  refused: vault("10", "0.67"),
  unknown: '=FLOAT.REQUIRED_FS("no such criterion")',
  blank: vault("10", "8", "C1"),
  overText: vault("A1:A3"),
  overError: vault("B1:B3"),
  mended: vault("10", "C2"),
};
const INPUTS = [
  [10, 10, null],
  ["ten", "=1/0", 0.67],
  [10, 10, null],
];

/** What each call gave, in its own cell and the two below. */
export type Answers = Record<keyof typeof CALLS, CellValue[]>;

/** All at once, so that a build which never answers is not waited for call by call. */
export async function callFunctions(testSheet: TestSheet): Promise<Answers> {
  const names = Object.keys(CALLS);
  await writeThen(testSheet, writeContents, { cells: cellsOf(0, [...INPUTS, Object.values(CALLS)]) });
  const area = { sheet: testSheet.sheet, row: INPUTS.length, column: 0, rows: 3, columns: names.length };
  await settled(area, testSheet.signal);
  // The wall in C2 was refused, and is now put right.
  await writeThen(testSheet, writeContents, { cells: cellsOf(1, [[null, null, 8]]) }, (worksheet) =>
    worksheet.calculate(false)
  );
  const rows = await settled(area, testSheet.signal);
  return Object.fromEntries(names.map((name, column) => [name, rows.map((row) => row[column])])) as Answers;
}

const isVault = (value: CellValue): boolean => typeof value === "number" && Math.abs(value - VAULT_FS) < 0.0005;

export const functionsRun = ({ plain }: Answers): boolean => isVault(plain[0]);

const failsAlone = ([above, bad, below]: CellValue[]): boolean => isVault(above) && isError(bad) && isVault(below);

export const REGISTERED: Probe<Answers> = {
  title: "Functions",
  find(answers) {
    const { plain, newest, table } = answers;
    if (!functionsRun(answers))
      return failed(
        `BOX_FS gave ${show(plain[0])}, not ${VAULT_FS}. Do not use FLOAT's functions here until this passes: restart Excel, and if that fails clear the Office cache. Check and its calculations in the reviewer's form do not need them.`
      );
    if (!isVault(newest[0]))
      return failed(
        `BOX_FS works, but CHECK_FS gave ${show(newest[0])}. Excel keeps its list of functions for up to a day after an upgrade: wait, or clear the Office cache.`
      );
    if (isError(table[0]))
      return caution(
        `The checks work, but TABLE gave ${show(table[0])}. Excel has an old macro function of that name. The manual has the same tables.`
      );
    return passed(`BOX_FS and CHECK_FS gave ${VAULT_FS}, and TABLE works.`);
  },
};

/** These mean nothing unless the functions run. */
export const BEHAVIOURS: readonly Probe<Answers>[] = [
  {
    title: "Errors and their messages",
    find({ refused: [refused], unknown: [unknown] }) {
      // No API reads a message back. But #N/A can only have come with the error that carries it.
      if (!isError(refused, "#VALUE!") || !isError(unknown, "#N/A"))
        return failed(
          `Bad input gave ${show(refused)} and ${show(unknown)}, not #VALUE! and #N/A, so FLOAT's messages may be lost. Check will say why an input is refused.`
        );
      return passed(
        "Bad input gave #VALUE! and #N/A as FLOAT sent them. Point at an error's flag to read its message."
      );
    },
  },
  {
    title: "A call after an error",
    find({ mended: [mended] }) {
      // #3234
      if (isBusy(mended))
        return failed(
          "Once its bad input was put right, a call stayed at #BUSY!. When a cell does that, enter its formula again, or press Re-enter FLOAT formulas under Review."
        );
      return isVault(mended)
        ? passed("A call gives its result once its bad input is put right.")
        : failed(
            `Once its bad input was put right, a call gave ${show(mended)}, not ${VAULT_FS}. Enter such a formula again.`
          );
    },
  },
  {
    title: "Blank cells",
    find({ blank: [blank] }) {
      // #4702, #5262
      if (!isError(blank))
        return failed(
          "This build passes a blank as 0, so a forgotten fill or water depth counts as 0 and can give a wrong OK. Update Excel. Until then, see that every cell which a FLOAT formula reads is filled. Inserted calculations count their blanks for themselves."
        );
      return passed("A blank input is refused, and not taken as 0.");
    },
  },
  {
    title: "One bad cell in a range",
    find({ overText, overError }) {
      // #2174
      if (!failsAlone(overText))
        return caution(
          "One bad cell fails the whole spill. No wrong figure comes of it, but a list gives no result until every row can be read."
        );
      if (!failsAlone(overError))
        return caution(
          "A bad text fails alone, but an error such as #DIV/0! among the inputs fails the whole call. Mend that cell first."
        );
      return passed("A bad text or an error fails its own result, and no other.");
    },
  },
];
