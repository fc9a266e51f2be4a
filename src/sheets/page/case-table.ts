/** The table of load cases at the head of a page. Every figure is read from that case's block. */
import type { Derivation } from "../../core/derivation";
import { literal } from "../../core/derivation/page-form";
import { unitOf } from "../../core/quantities";
import { highlightVerdicts } from "../layout/checks";
import { COLUMN } from "./columns";
import { OWN, putGap, ROW, stepOf, type Frame, type PageFrame } from "./frame";
import { requiredOf, unlessBad, verdictOf } from "./governing";
import { FIELD_ROW } from "./head";
import { formatOf } from "./step-rows";

/** Marks the case that the headline names. */
const GOVERNS = " ◄";

/** Such as "At level 16 ft" or "4 ft below grade". In symbols. */
function water({ inputs, steps, system }: Derivation): string {
  if (![...inputs, ...steps].some(({ symbol }) => symbol === "Dw")) return '"Submerged"';
  const length = (figure: string): string => `ROUND(${figure}, 3)&" ${unitOf("length", system)}"`;
  if (inputs.some(({ symbol }) => symbol === "GWL")) return `"At level "&${length("GWL")}`;
  return `IF(ROUND(Dw, 3) = 0, "At grade", ${length("ABS(Dw)")}&IF(Dw > 0, " below", " above")&" grade")`;
}

function putCaseRow(frame: Frame, at: number): void {
  const { sheet, symbols, derivation, name } = frame;
  const putFigure = (column: number, symbol: string | undefined, style: "pageNumber" | "pageResult"): void => {
    const step = stepOf(derivation, symbol);
    sheet.put(column, step && symbols.formula(unlessBad(step.symbol)), {
      style,
      format: step && formatOf(frame, step),
    });
  };
  const marked = `${OWN.name}&IF(AND(${OWN.problems} = 0, ${OWN.governs} = ${literal(at + 1)}), "${GOVERNS}", "")`;
  sheet.nextRow(FIELD_ROW);
  sheet.put(COLUMN.step, symbols.formula(marked), { style: "pageStrong", mayShow: [name + GOVERNS] });
  sheet.put(COLUMN.formula, symbols.formula(unlessBad(water(derivation))), { style: "pageText" });
  putFigure(COLUMN.numbers, derivation.results.down, "pageNumber");
  putFigure(COLUMN.symbol, derivation.results.uplift, "pageNumber");
  putFigure(COLUMN.value, derivation.results.factor, "pageResult");
  sheet.put(COLUMN.unit, symbols.formula(unlessBad(requiredOf(derivation))), { style: "pageCenter", format: "0.00#" });
  sheet.put(COLUMN.source, symbols.formula(verdictOf(derivation)), { style: "pageVerdictStep" });
}

export function putCaseTable(page: PageFrame): void {
  const { sheet, cases, governing } = page;
  const force = unitOf(governing.case.family.forceKind, governing.case.system);
  putGap(page);
  sheet.nextRow(ROW);
  sheet.put(COLUMN.step, "Load case", { style: "pageHeading" });
  sheet.put(COLUMN.formula, "Water", { style: "pageHeading" });
  sheet.put(COLUMN.numbers, `Down, ${force}`, { style: "pageHeadingRight" });
  sheet.put(COLUMN.symbol, `Uplift, ${force}`, { style: "pageHeadingRight" });
  sheet.put(COLUMN.value, "FS", { style: "pageHeadingRight" });
  sheet.put(COLUMN.unit, "Required", { style: "pageHeadingCenter" });
  sheet.put(COLUMN.source, "Verdict", { style: "pageHeadingCenter" });
  const first = sheet.row + 1;
  cases.forEach(putCaseRow);
  highlightVerdicts(sheet, sheet.columnSince(first, COLUMN.source));
}
