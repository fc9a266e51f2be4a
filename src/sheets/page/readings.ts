/** The one rule, natively: an OK must survive each other reading that is open. They are worked below the printed page. */
import { designOf } from "../../core/case";
import type { PageDoubt } from "../../core/derivation";
import { literal } from "../../core/derivation/page-form";
import { kindOf } from "../../core/input";
import { symbolsIn } from "../../core/notation";
import { unitOf } from "../../core/quantities";
import { doubtText } from "../../core/readings";
import { numberFormat } from "../layout/number-formats";
import { Symbols } from "../layout/symbols";
import { COLUMN } from "./columns";
import { decimalsOf, tellingDecimals, valueIn } from "./figures";
import { inCase, OWN, putCheckRow, putLine, ROW, type Frame, type PageFrame } from "./frame";
import { allOf, hasSharedInput, isValid, putTests, stillUnused, type Test } from "./tests";
import { inSymbols } from "./with-numbers";
import { isStep, sharedSymbols, workedCase, type Row } from "./worked-case";

type Other = NonNullable<PageDoubt["other"]>;

const SOUND = "readingIsSound";

/** In symbols. */
function isAsInserted({ symbols }: Frame, row: Row): string {
  const value = valueIn(symbols.system, row);
  if (typeof value !== "number") return `${row.symbol} = "${value}"`;
  return `ABS(${row.symbol} - ${literal(value)}) <= ${literal(1e-9 * Math.max(1, Math.abs(value)))}`;
}

/** A reading's figures may come from an input that it replaces, and cannot follow an edit to that. */
function inputsBehind(frame: Frame, { reading, case: other }: Other, isSlip: boolean): Row[] {
  const { stated, written } = frame.case;
  const hasFigures = Object.values(reading.changes ?? {}).some((value) => typeof value === "number" && value !== 0);
  return frame.derivation.inputs.filter(
    ({ key, isStated }) =>
      hasFigures && isStated && other.stated[key] !== stated[key] && (isSlip || !written(key).isDefault)
  );
}

function putRow(frame: Frame, row: Row): void {
  const { sheet, symbols, links } = frame;
  const linked = links.get(row.symbol)?.formula;
  const content = linked ? () => linked : row.formula ? symbols.formula(row.formula) : valueIn(symbols.system, row);
  const format = isStep(row) ? numberFormat(decimalsOf(row, symbols.system)) : "General";
  sheet.nextRow(ROW);
  sheet.put(COLUMN.step, row.label, { style: "pageText" });
  sheet.put([COLUMN.formula, COLUMN.symbol], isStep(row) ? inSymbols(frame, row) : row.symbol, { style: "pageText" });
  // Its verdict is not the page's, so it is not put in those words.
  const isVerdict = row.symbol === frame.derivation.results.verdict;
  const shown = isVerdict ? symbols.formula(`IF(${row.formula} = "OK", "Passes", "Fails")`) : content;
  symbols.define(row.symbol, sheet.put(COLUMN.value, shown, { style: "pageNumber", format }));
  sheet.put(COLUMN.unit, unitOf(kindOf(row) ?? "ratio", symbols.system), { style: "pageCenter" });
}

/** Such as "FS is 0.927". In symbols. */
function resultOf({ derivation }: Frame): string {
  const { factor, required, utilisation, verdict } = derivation.results;
  const failure =
    utilisation || !factor || !required
      ? '"it fails"'
      : `"FS is "&FIXED(${factor}, ${tellingDecimals(factor, ">=", required, 3)})`;
  const result = `IFERROR(IF(${verdict} = "Passes", "it passes", ${failure}), "it fails")`;
  return `IF(${SOUND} = "yes", ${result}, "it cannot be checked after this edit")`;
}

/** Works the case under a reading, in the rows that differ from its own. Returns the test that it passes. */
function putReading(page: PageFrame, parent: Frame, other: Other, isSlip: boolean): Omit<Test, "text"> {
  const { sheet, options, derivation } = parent;
  const isChanged = (key: string): boolean => other.case.stated[key] !== parent.case.stated[key];
  const worked = workedCase(parent.name, other.case, { isGeneral: options.isGeneral }, ({ key, symbol }) =>
    isChanged(key) ? undefined : parent.links.get(symbol)
  );
  const frame: Frame = { ...worked, sheet, options, symbols: new Symbols(derivation.system, parent.symbols) };
  const alike = sharedSymbols([parent, frame], (row) => (isStep(row) ? row.isResult : isChanged(row.key)));
  const above = new Set([...derivation.inputs, ...derivation.steps].map(({ symbol }) => symbol));
  const hasRow = (symbol: string): boolean => alike.has(symbol) && (above.has(symbol) || hasSharedInput(page, symbol));
  const inputs = worked.derivation.inputs.filter(({ symbol }) => !hasRow(symbol));
  const steps = worked.derivation.steps.filter(({ symbol }) => !hasRow(symbol));

  const words = other.reading.words();
  const said = putLine(frame, `${words.taken}; ${words.other}`, { style: "pageStrong" });
  const remedy = sheet.put(COLUMN.note, words.remedy, { style: "pageAside" });
  for (const row of [...inputs, ...steps]) putRow(frame, row);
  const holds = [
    ...inputsBehind(parent, other, isSlip).map((input) => parent.symbols.formula(isAsInserted(parent, input))),
    ...inputs.map((input) => () => isValid(frame, input)),
    ...stillUnused(frame, hasRow).map(({ formula }) => formula),
    ...worked.derivation.rules.map(({ formula }) => frame.symbols.formula(formula)),
  ];
  const isSound = (): string => `IF(IFERROR(AND(TRUE,${holds.map((test) => test()).join(",")}),FALSE),"yes","no")`;
  putCheckRow(frame, "These rows still hold for the page's inputs", isSound, SOUND);
  return {
    formula: frame.symbols.formula(`IF(${SOUND} = "yes", ${worked.derivation.results.verdict} = "Passes", FALSE())`),
    liveText: () => `${said}&", "&${frame.symbols.formula(resultOf(frame))()}&"; "&${remedy}&"."`,
  };
}

/** What the head may have to say of a doubt, to leave room for it. */
export function doubtTexts({ derivation }: Frame): string[] {
  return derivation.doubts.map(({ text, other }) =>
    other ? doubtText(other.reading, designOf(other.case.family).outcome(other.case.given)) : text
  );
}

function testOf(page: PageFrame, frame: Frame, { text, formula, other, isBelieved }: PageDoubt): Test {
  const { symbols, derivation } = frame;
  const read = symbolsIn(formula);
  if (other) {
    const passes = putReading(page, frame, other, read.length > 0);
    const whileOpen = (): string => `IF(${symbols.formula(formula)()},${passes.formula()},TRUE)`;
    return { text, liveText: passes.liveText, formula: read.length > 0 ? whileOpen : passes.formula };
  }
  if (!isBelieved) return { text, formula: symbols.formula(`NOT(${formula})`) };
  const rows = [...derivation.inputs, ...derivation.steps].filter(({ symbol }) => read.includes(symbol));
  const isUnchanged = allOf(rows.map((row) => isAsInserted(frame, row)));
  return { text, formula: symbols.formula(`OR(NOT(${formula}), ${isUnchanged})`) };
}

export function putDoubts(page: PageFrame, frame: Frame): void {
  const heading = "Other readings and likely slips. While a test for one fails, OK becomes CHECK INPUT.";
  putLine(frame, inCase(frame, heading), { style: "pageHeading" });
  const tests = frame.derivation.doubts.map((doubt) => testOf(page, frame, doubt));
  putTests(frame, tests, OWN.doubts, OWN.firstDoubt);
}
