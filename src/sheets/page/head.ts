/** The head of a page: who and what it is for, by which method, and the verdict. */
import { version } from "../../../package.json";
import type { Derivation } from "../../core/derivation";
import type { SheetBuilder, Span } from "../layout/builder";
import { CHECK, highlightVerdicts } from "../layout/checks";
import { COLUMN } from "./columns";
import { disagrees, type Comparison } from "./comparison";
import { OWN, putGap, quoted, ROW, type Frame, type PageFrame } from "./frame";
import { IN_DOUBT, ofGoverning, verdictOf } from "./governing";
import type { Heading } from "./options";
import { doubtTexts } from "./readings";
import type { Test } from "./tests";

export const FIELD_LABELS: Readonly<Record<keyof Heading, string>> = {
  project: "Project",
  firm: "Firm",
  job: "Job",
  revision: "Revision",
  id: "Structure ID",
  by: "By",
  checked: "Checked",
  date: "Date",
  reason: "Why this criterion",
};

/** Points: room for initials by hand. */
export const FIELD_ROW = 13.5;
const VERDICT_ROW = 24;

const NO_VERDICT = "No verdict. ";
const GOVERNS = " governs. ";

export function putTitle(sheet: SheetBuilder, title: string, lastColumn: number): void {
  sheet.nextRow(18);
  sheet.put([0, lastColumn - 1], title, { style: "pageTitle" });
  sheet.put(lastColumn, `FLOAT ${version}`, { style: "pageVersion" });
}

function putField({ sheet, symbols, options }: PageFrame, field: keyof Heading, labelAt: number, span: Span): void {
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

function putMethod({ sheet, symbols, derivation }: Frame, span: Span, style: "pageText" | "pageHeading"): void {
  const mayShow = [`${derivation.method} method; ${derivation.criterion}${criterionName(derivation)}`];
  sheet.put(span, symbols.formula(methodLine(derivation)), { style, mayShow });
}

/** Opens a load case's block. */
export function putCaseHeading(frame: Frame): void {
  const { sheet, symbols, name } = frame;
  sheet.nextRow(ROW / 1.5);
  sheet.nextRow(FIELD_ROW);
  symbols.define(OWN.name, sheet.put(COLUMN.step, name, { style: "pageHeading" }));
  putMethod(frame, [COLUMN.formula, COLUMN.source], "pageHeading");
}

function methodsOf({ cases }: PageFrame): string {
  const methods = [...new Set(cases.map(({ derivation }) => derivation.method))].join(" or ");
  return `${methods[0].toUpperCase()}${methods.slice(1)} method; each load case has its own criterion`;
}

function putFields(frame: PageFrame): void {
  const { sheet } = frame;
  const [left, right] = [[COLUMN.formula, COLUMN.symbol] as const, [COLUMN.unit, COLUMN.source] as const];
  const { heading, headingCells } = frame.options;
  const has = (field: keyof Heading): boolean => Boolean(heading?.[field] || headingCells?.[field]);
  if (has("firm") || has("job")) {
    sheet.nextRow(FIELD_ROW);
    putField(frame, "firm", COLUMN.step, left);
    putField(frame, "job", COLUMN.value, right);
  }
  sheet.nextRow(FIELD_ROW);
  putField(frame, "project", COLUMN.step, left);
  putField(frame, "by", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  putField(frame, "id", COLUMN.step, left);
  putField(frame, "checked", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  sheet.put(COLUMN.step, "Method, criterion", { style: "pageStrong" });
  if (frame.isLone) putMethod(frame.governing, left, "pageText");
  else sheet.put(left, methodsOf(frame), { style: "pageText" });
  putField(frame, "date", COLUMN.value, right);
  sheet.nextRow(FIELD_ROW);
  putField(frame, "reason", COLUMN.step, has("revision") ? left : [COLUMN.formula, COLUMN.source]);
  if (has("revision")) putField(frame, "revision", COLUMN.value, right);
}

/** Of all that the headline may have to say, those that need the most room. */
function longestHeadlines({ cases, isLone }: PageFrame, tests: readonly Test[]): string[] {
  const texts = [
    ...tests.map(({ text }) => NO_VERDICT + text),
    ...cases.flatMap((frame) =>
      doubtTexts(frame).map((text) => (isLone ? "" : frame.name + GOVERNS) + IN_DOUBT + text)
    ),
  ];
  return texts.sort((a, b) => b.length - a.length).slice(0, 3);
}

/** The verdict and its sentence are native. Only the cell beside them reads a second calculation. */
function putVerdict(page: PageFrame, tests: readonly Test[], comparisons: readonly Comparison[]): void {
  const { sheet, symbols, isLone } = page;
  const governing = (inSymbols: (frame: Frame) => string): string =>
    ofGoverning(page, (frame) => frame.symbols.formula(inSymbols(frame))());
  const headline = (): string => {
    const [problems, first] = [OWN.problems, OWN.firstProblem].map((symbol) => symbols.address(symbol));
    const name = isLone ? "" : `${governing(() => OWN.name)}&"${GOVERNS}"&`;
    return `IF(${problems}>0,"${NO_VERDICT}"&${first},${name}${governing(() => OWN.finding)})`;
  };
  const isCompared = comparisons.length > 0;
  const isDisputed = symbols.formula(`${OWN.alarm} = "${CHECK.disagrees}"`);
  putGap(page);
  sheet.nextRow(VERDICT_ROW);
  const verdict = (): string => governing(({ derivation }) => verdictOf(derivation));
  symbols.define(OWN.verdict, sheet.put(COLUMN.step, verdict, { style: "pageVerdict" }));
  highlightVerdicts(sheet, sheet.columnSince(sheet.row, COLUMN.step), isCompared ? isDisputed : undefined);
  const look = { style: "pageHeadline", mayShow: longestHeadlines(page, tests) } as const;
  symbols.define(OWN.headline, sheet.put([COLUMN.formula, isCompared ? COLUMN.unit : COLUMN.source], headline, look));
  if (!isCompared) return;
  const alarm = `IF(OR(${comparisons.map(disagrees).join(", ")}), "${CHECK.disagrees}", "")`;
  symbols.define(OWN.alarm, sheet.put(COLUMN.source, symbols.formula(alarm), { style: "pageVerdict" }));
  sheet.highlight(sheet.columnSince(sheet.row, COLUMN.source), "bad", isDisputed);
}

export function putHead(page: PageFrame, tests: readonly Test[], comparisons: readonly Comparison[]): void {
  putTitle(page.sheet, `Flotation check: ${page.governing.derivation.title}`, COLUMN.source);
  putFields(page);
  putVerdict(page, tests, comparisons);
}
