/** The head of a page: who and what it is for, by which method, and the verdict. */
import { version } from "../../../package.json";
import type { Derivation } from "../../core/derivation";
import type { SheetBuilder, Span } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { COLUMN } from "./columns";
import { tellingDecimals, withUnit } from "./figures";
import { OWN, putGap, quoted, stepOf, type Frame } from "./frame";
import type { Heading } from "./options";

export const FIELD_LABELS: Readonly<Record<keyof Heading, string>> = {
  project: "Project",
  id: "Structure ID",
  by: "By",
  checked: "Checked",
  date: "Date",
  reason: "Why this criterion",
};

/** Points: room for initials by hand. */
export const FIELD_ROW = 13.5;
const VERDICT_ROW = 27;

const NO_VERDICT = "No verdict. ";
export const IN_DOUBT = "It would pass, but for a doubt: ";

export function putTitle(sheet: SheetBuilder, title: string, lastColumn: number): void {
  sheet.nextRow(18);
  sheet.put([0, lastColumn - 1], title, { style: "pageTitle" });
  sheet.put(lastColumn, `FLOAT ${version}`, { style: "pageVersion" });
}

function putField({ sheet, symbols, options }: Frame, field: keyof Heading, labelAt: number, span: Span): void {
  const [text, cell] = [options.heading?.[field], options.headingCells?.[field]];
  sheet.put(labelAt, FIELD_LABELS[field], { style: "pageStrong" });
  const look = cell ? { mayShow: [text ?? ""] } : { format: "@" };
  symbols.define(field, sheet.put(span, cell ? () => `${cell}&""` : text, { style: "pageField", ...look }));
}

function criterionName({ namedCriterion }: Derivation): string {
  return namedCriterion ? `, ${namedCriterion.name} (${namedCriterion.source})` : "";
}

/** Live wherever the method or the required factor is an input. A criterion's name goes when its factor is changed. */
function methodLine(derivation: Derivation): string {
  const { inputs, method, criterion, namedCriterion, results } = derivation;
  const chosen = inputs.find(({ key }) => key === "method");
  const name = chosen ? `UPPER(${chosen.symbol})` : quoted(method[0].toUpperCase() + method.slice(1));
  const isFactorGiven = !results.utilisation && inputs.some(({ symbol }) => symbol === results.required);
  if (!isFactorGiven) return `${name}&" method"&${quoted(criterion && `; ${criterion}`)}`;
  const line = `${name}&" method; required FS "&${results.required}`;
  if (!namedCriterion) return line;
  return `${line}&IF(${results.required} = ${namedCriterion.factor}, ${quoted(criterionName(derivation))}, "")`;
}

function putFields(frame: Frame): void {
  const { sheet, symbols, derivation } = frame;
  const [left, right] = [[COLUMN.formula, COLUMN.symbol] as const, [COLUMN.unit, COLUMN.source] as const];
  sheet.nextRow(FIELD_ROW);
  putField(frame, "project", COLUMN.step, left);
  putField(frame, "by", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  putField(frame, "id", COLUMN.step, left);
  putField(frame, "checked", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  sheet.put(COLUMN.step, "Method, criterion", { style: "pageStrong" });
  const mayShow = [`${derivation.method} method; ${derivation.criterion}${criterionName(derivation)}`];
  sheet.put(left, symbols.formula(methodLine(derivation)), { style: "pageText", mayShow });
  putField(frame, "date", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  putField(frame, "reason", COLUMN.step, [COLUMN.formula, COLUMN.source]);
}

/** Such as "FS 0.826 is below the required 1.10". In symbols. */
function finding(derivation: Derivation): string {
  const { results, system } = derivation;
  const { factor, required, utilisation } = results;
  const judged = (symbol: string, name: string, limit: string, passing: string, failing: string): string => {
    const figure = `FIXED(${symbol}, ${tellingDecimals(symbol, symbol === utilisation ? "<=" : ">=", limit, 3)})`;
    const shownLimit = limit === "1" ? '"1"' : `IF(${limit} = ROUND(${limit}, 2), FIXED(${limit}, 2), ${limit})`;
    const sentence = `"${name} "&${figure}&IF(${OWN.verdict} = "OK", " ${passing} ", " ${failing} ")&${shownLimit}`;
    return `IF(ISNUMBER(${symbol}), ${sentence}, ${symbol})`;
  };
  if (utilisation) return judged(utilisation, "Utilisation", "1", "is within the limit of", "is over the limit of");
  if (factor && required) return judged(factor, "FS", required, "reaches the required", "is below the required");
  const uplift = stepOf(derivation, results.uplift);
  return uplift ? `"Uplift: "&${withUnit(uplift, system)}` : '""';
}

/** @param reasons What the page may have to say in place of its finding. */
function putVerdict(frame: Frame, reasons: { problems: readonly string[]; doubts: readonly string[] }): void {
  const { sheet, symbols, derivation } = frame;
  const verdict = derivation.results.verdict ?? `IF(${OWN.withheld} = "", "RESULT", ${OWN.withheld})`;
  const headline =
    `IF(${OWN.problems} > 0, "${NO_VERDICT}"&${OWN.firstProblem}, ` +
    `IF(${OWN.verdict} = "${CHECK.disagrees}", "${NO_VERDICT}Two calculations of this case differ: do not rely on either.", ` +
    `IF(${OWN.verdict} = "${CHECK.badInput}", "${IN_DOUBT}"&${OWN.firstDoubt}, ${finding(derivation)})))`;
  const mayShow = [
    ...reasons.problems.map((text) => NO_VERDICT + text),
    ...reasons.doubts.map((text) => IN_DOUBT + text),
  ];
  putGap(frame);
  sheet.nextRow(VERDICT_ROW);
  symbols.define(OWN.verdict, sheet.put(COLUMN.step, symbols.formula(verdict), { style: "pageVerdict" }));
  highlightVerdicts(sheet, sheet.columnSince(sheet.row, COLUMN.step));
  const look = { style: "pageHeadline", mayShow } as const;
  symbols.define(OWN.headline, sheet.put([COLUMN.formula, COLUMN.source], symbols.formula(headline), look));
}

export function putHead(frame: Frame, reasons: Parameters<typeof putVerdict>[1]): void {
  putTitle(frame.sheet, `Flotation check: ${frame.derivation.title}`, COLUMN.source);
  putFields(frame);
  putVerdict(frame, reasons);
}
