/** A page's own cells as the arguments of FLOAT.CHECK_VALUE. */
import type { PageInput } from "../../core/derivation";
import { figureKindOf, isGiven, withinLimits, type Input, type InputValue } from "../../core/input";
import { scaleOf, unitOf } from "../../core/quantities";
import { quoted, type Frame } from "./frame";

/** Excel's limit for a text within a formula. */
const LONGEST_TEXT = 255;

/** As they are typed, such as "2@36;1@24x30". Excel joins numbers with the user's own decimal mark. */
function openingsText({ symbols }: Frame, rows: readonly PageInput[]): string {
  const groups = [...new Set(rows.map(({ opening }) => opening?.index))].map((index) => {
    const [count = "1", width, length] = ["count", "width", "length"].map((part) => {
      const row = rows.find(({ opening }) => opening?.index === index && opening?.part === part);
      return row && symbols.address(row.symbol);
    });
    return `${count}&"@"&${width}${length ? `&IF(${length}>0,"x"&${length},"")` : ""}`;
  });
  return `SUBSTITUTE(${groups.join('&";"&')},",",".")`;
}

function literal({ derivation }: Frame, input: Input, value: InputValue): string {
  if (typeof value === "string") return quoted(value.slice(0, LONGEST_TEXT));
  return typeof value === "number"
    ? String(value * scaleOf(figureKindOf(input) ?? "ratio", derivation.system))
    : String(value).toUpperCase();
}

function valueOf(frame: Frame, input: Input, stated: InputValue | undefined): string | undefined {
  const rows = frame.derivation.inputs.filter(({ key }) => key === input.key);
  if (rows.length === 0)
    return stated !== undefined && isGiven(stated) && input.kind !== "openings"
      ? literal(frame, input, stated)
      : undefined;
  if (input.kind === "openings") return openingsText(frame, rows);
  const cell = frame.symbols.address(rows[0].symbol);
  // A page may hold 0 for an input that is not in use.
  const isZeroNone =
    input.limits && !withinLimits(0, input.limits) && rows[0].limits && withinLimits(0, rows[0].limits);
  return isZeroNone ? `IF(${cell}=0,"",${cell})` : cell;
}

/** The page has a test for each slip that a name's unit does not settle, unless the user had settled it. */
function isSettled({ case: { family, given, system, written } }: Frame, key: string): boolean {
  return family.concerns.some(
    ({ slip }) => slip?.input === key && !slip.isOfUnit && slip.isClosed?.(written(key), given, system)
  );
}

/** Each name has its unit, as each cell has on the page. */
export function checkCall(frame: Frame, step: string): string {
  const { family, stated, system } = frame.case;
  const pairs = family.inputs.flatMap((input) => {
    const [value, kind] = [valueOf(frame, input, stated[input.key]), figureKindOf(input)];
    if (value === undefined) return [];
    if (kind !== "size" && kind !== "length") return [quoted(input.name), value];
    const unit = unitOf(kind, system);
    return typeof stated[input.key] === "number" && isSettled(frame, input.key)
      ? [quoted(input.name), `SUBSTITUTE(${value},",",".")&" ${unit}"`]
      : [quoted(`${input.name} (${unit})`), value];
  });
  const units = system === "SI" ? ['"units"', '"SI"'] : [];
  return `FLOAT.CHECK_VALUE(${[quoted(step), quoted(family.name), ...pairs, ...units].join(",")})`;
}
