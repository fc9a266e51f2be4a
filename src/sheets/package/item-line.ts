/** An item's line on the summary: read from its page where it has one, and otherwise as it was checked. */
import type { Case } from "../../core/case";
import { kindOf } from "../../core/input";
import { isConcrete } from "../../core/material";
import { scaleOf, toDigits, unitOf, type Kind } from "../../core/quantities";
import { inputOf } from "../../core/statement";
import { onSheet } from "../address";
import type { Content } from "../layout/builder";
import { CHECK } from "../layout/checks";
import { quoted } from "../page/frame";
import type { Page } from "../page/page";
import type { PackageItem } from "./contents";

export const LINE_FIELDS = ["shape", "depth", "water", "adopted", "governs", "factor", "required", "verdict"] as const;

export type LineField = (typeof LINE_FIELDS)[number];

export interface ItemLine {
  /** As issued. */
  readonly values: Partial<Record<LineField, number | string>>;
  readonly formulas: Partial<Record<LineField | "headline", string>>;
  readonly page?: string;
}

export const CHANGED_FIX = "Changed on its page";

type Design = NonNullable<PackageItem["design"]>;
type Figures = Readonly<Record<string, number | undefined>>;

const kindIn = ({ family }: Case, key: string): Kind => kindOf(inputOf(family, key)) ?? "ratio";

const figureOf = (one: Case, key: string): number =>
  toDigits(Number((one.given as Figures)[key]) * scaleOf(kindIn(one, key), one.system), 14);

const has = (one: Case, key: string): boolean =>
  one.family.inputs.some((input) => input.key === key) && Number.isFinite((one.given as Figures)[key]);

/** The keys of its size in plan or in section. */
function sizeKeys(one: Case): readonly string[] {
  const sizes = [
    ["diameter"],
    ["length", "width"],
    ["width", "height"],
    ["insideDiameter"],
    ["od"],
    ["outsideDiameter"],
    ["barrel"],
  ];
  return sizes.find((keys) => keys.every((key) => has(one, key) && figureOf(one, key) > 0)) ?? [];
}

/** Such as "Round, ", "1200" and " mm". The figures go between the two, with "×" between them. */
function aroundSize(one: Case): [string, string] {
  const [key] = sizeKeys(one);
  const { material } = one.given as { material?: string };
  const unit = key ? ` ${unitOf(kindIn(one, key), one.system)}${/^o/.test(key) ? " outside" : ""}` : "";
  return [`${one.family.label}${key ? ", " : ""}`, unit + (isConcrete(material) ? "" : `, ${material?.slice(0, 20)}`)];
}

/** The inputs that add up to its depth, each with its sign. */
function depthKeys(one: Case): Record<string, number> {
  if (has(one, "height")) return { fill: 1, top: 1, height: 1 };
  if (has(one, "cover")) return { cover: 1, [has(one, "rise") ? "rise" : "od"]: 1, pipeWall: -1 };
  return has(one, "depth") ? { depth: 1 } : { fill: 1, outsideDiameter: 1 };
}

function valuesOf({ verdict, fix }: PackageItem, { set, judgements, governing, depth }: Design): ItemLine["values"] {
  const { name, case: one } = set[governing];
  const [before, after] = aroundSize(one);
  const sizes = sizeKeys(one).map((key) => Number(figureOf(one, key).toFixed(2)));
  return {
    shape: before + sizes.join(" × ") + after,
    depth: depth * scaleOf("length", one.system),
    water: has(one, "waterDepth") ? figureOf(one, "waterDepth") : 0,
    adopted: fix?.title,
    governs: name,
    factor: judgements[governing].factor,
    required: judgements[governing].required,
    verdict,
  };
}

function formulasOf({ fix }: PackageItem, { set, governing }: Design, page: Page): ItemLine["formulas"] {
  const one = set[governing].case;
  const onPage = (formula: string): string =>
    formula.replace(/\b[A-Z]\d+\b/g, (cell) => onSheet(page.sheet.name, cell));
  /** An input is a step where the page works it out, and has no cell where it plays no part. */
  const cellOf = (key: string): string => {
    const step = one.family.steps.find(({ symbol }) => symbol === inputOf(one.family, key).symbol);
    const cell = page.cellOf(key, "input") ?? (step && page.cellOf(step.name, "step"));
    return cell ? onPage(cell) : `(${figureOf(one, key)})`;
  };
  const { name, factor, required, verdict, headline } = page.governing;
  const unlessBad = (formula: string): string => `IF(${onPage(factor)}="","",${formula})`;
  const [before, after] = aroundSize(one).map(quoted);
  const sizes = sizeKeys(one).map((key) => `ROUND(${cellOf(key)},2)`);
  const terms = Object.entries(depthKeys(one)).filter(([key]) => has(one, key));
  const perLength = one.system === "SI" ? "/1000" : "/12";
  const depth = terms.map(
    ([key, sign]) => (sign < 0 ? "-" : "+") + cellOf(key) + (kindIn(one, key) === "size" ? perLength : "")
  );
  const isKept = Object.keys(fix?.changes ?? {}).flatMap((key) => {
    const cell = typeof one.stated[key] === "number" && page.cellOf(key, "input", governing);
    const size = Number(one.stated[key]) * scaleOf(kindIn(one, key), one.system);
    return cell ? `ABS(${onPage(cell)}-(${toDigits(size, 14)}))<0.000001` : [];
  });
  return {
    shape: `IFERROR(${[before, sizes.join('&" × "&') || '""', after].join("&")},"")`,
    depth: unlessBad(depth.join("").slice(1)),
    water: has(one, "waterDepth") ? unlessBad(cellOf("waterDepth")) : undefined,
    adopted:
      fix && isKept.length > 0
        ? `IF(IFERROR(AND(${isKept.join()}),FALSE),${quoted(fix.title)},"${CHANGED_FIX}")`
        : undefined,
    governs: onPage(name),
    factor: onPage(factor),
    required: onPage(required),
    verdict: onPage(verdict),
    headline: onPage(headline),
  };
}

/** Nothing recalculates an item that has no page, so its figures go once Basis is edited. */
function whileAsIssued(values: ItemLine["values"], isAsIssued: string): ItemLine["formulas"] {
  const formulas = LINE_FIELDS.flatMap((field) => {
    const value = values[field];
    const kept = typeof value === "number" ? toDigits(value, 15) : quoted(value ?? "");
    return field === "adopted"
      ? []
      : [[field, `IF(${isAsIssued},${kept},"${field === "verdict" ? CHECK.badInput : ""}")`]];
  });
  return Object.fromEntries(formulas);
}

/** @param isAsIssued A formula that is true while Basis has no edit. */
export function lineOf(item: PackageItem, page: Page | undefined, isAsIssued: string): ItemLine {
  const { design, verdict } = item;
  if (!design) return { values: { verdict }, formulas: {} };
  const values = valuesOf(item, design);
  return {
    values,
    formulas: page ? formulasOf(item, design, page) : whileAsIssued(values, isAsIssued),
    page: page?.sheet.name,
  };
}

export function contentOf({ values, formulas }: ItemLine, field: LineField): Content {
  const formula = formulas[field];
  return formula ? () => formula : values[field];
}
