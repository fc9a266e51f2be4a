/** A Basis sheet read back into settings, with the user's edits. Whatever cannot be read is refused by its cell. */
import type { FixRule } from "../../core/fixes";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { BadFile, quoted, type Rows, type Table, type Value } from "../../files/table";
import { readLoadCases } from "../../input/load-case-table";
import { nameKey } from "../../input/names";
import { readOption } from "../../lists";
import { cellAddress } from "../../sheets/address";
import { BASIS, FORMAT_VERSION, SECTIONS, type Section } from "../../sheets/package/format";
import { fixRuleOf } from "../fix-rule";
import { inputNamed, requireUsableOptions, unitUnder } from "../options";
import { isUnits, NO_SETTINGS, systemOf, type Assumption, type ItemFix, type Lookup, type Settings } from "../settings";
import { figureIn } from "./figure";

/** A row that is not blank. */
interface Line {
  readonly row: number;
  readonly cells: readonly Value[];
  /** The same row as it was issued. */
  readonly issued: readonly Value[];
}

const textIn = (cell: Value | undefined): string => String(cell ?? "").trim();
const ERROR = /^#(?:[A-Z/\d]+[!?]|N\/A)$|^\(formula with no saved value\)$/;

export const isBasis = ({ rows }: Table): boolean => rows[0]?.[0] === BASIS.title;

class BasisReader {
  private readonly sections = new Map<Section, Line[]>();
  private system: System = "US";

  constructor(private readonly table: Table) {
    const { rows } = table;
    if (!isBasis(table)) throw this.fault(0, 0, `must read "${BASIS.title}".`);
    if (rows[1]?.[0] !== BASIS.format) throw this.fault(1, 0, `must read "${BASIS.format}".`);
    const version = rows[1][1];
    if (Number.isInteger(version) && Number(version) > FORMAT_VERSION)
      throw this.fault(1, 1, `gives format ${version}, and this FLOAT reads up to ${FORMAT_VERSION}; update FLOAT.`);
    if (version !== FORMAT_VERSION) throw this.fault(1, 1, `must give the format, ${FORMAT_VERSION}.`);
    const check = rows[1].indexOf(BASIS.check);
    this.split(check < 0 ? rows[1].length : check);
  }

  private fault(row: number, column: number, text: string): BadFile {
    return new BadFile(
      `cannot be used: cell ${cellAddress(row, column)} of ${quoted(this.table.name ?? "Basis")} ${text.replace(/\.$/, "")}`
    );
  }

  /** Runs something that reads one cell, which a refusal then names. */
  private at<Result>({ row }: Line, column: number, read: () => Result): Result {
    const result = orRefusal(read);
    if (result instanceof Refusal) throw this.fault(row, column, `is wrong. ${result.messageIn(this.system)}`);
    return result;
  }

  private split(width: number): void {
    const order = Object.keys(SECTIONS) as Section[];
    let lines: Line[] | undefined;
    for (const [row, all] of this.table.rows.entries()) {
      const [cells, expected] = [all.slice(0, width), order[this.sections.size]];
      const section = order.find((one) => SECTIONS[one] === cells[0]);
      if (section && section !== expected)
        throw this.fault(row, 0, `starts "${SECTIONS[section]}", where "${SECTIONS[expected]}" should come next.`);
      if (section === "notes") return;
      const bad = lines ? cells.findIndex((cell) => typeof cell === "string" && ERROR.test(cell)) : -1;
      if (bad >= 0) throw this.fault(row, bad, `holds ${quoted(textIn(cells[bad]))}; give its value.`);
      if (section) this.sections.set(section, (lines = []));
      else if (cells.some((cell) => textIn(cell))) lines?.push({ row, cells, issued: all.slice(width + 1) });
    }
    throw this.fault(
      this.table.rows.length,
      0,
      `is past its end, but "${SECTIONS[order[this.sections.size]]}" is missing.`
    );
  }

  private linesOf(section: Section): Line[] {
    return this.sections.get(section) ?? [];
  }

  private filled(line: Line, column: number, what: string): string {
    const text = textIn(line.cells[column]);
    if (!text) throw this.fault(line.row, column, `is blank; give ${what}, or delete the row.`);
    return text;
  }

  /** A number that was typed with its unit keeps it, unless it has been edited: only the user's word settles a doubt. */
  private valueAt({ cells, issued }: Line, column: number): Value {
    const [cell, written] = [cells[column] ?? null, issued[column]];
    const figure = typeof cell === "number" && typeof written === "string" ? figureIn(written) : undefined;
    return figure?.unit && figure.amount === cell ? written : cell;
  }

  private assumptionOf(line: Line): Assumption {
    const name = this.filled(line, 0, "the assumption's name");
    const [text, unit] = [this.filled(line, 1, `a value for ${name}`), textIn(line.cells[2])];
    const [cell, written] = [line.cells[1], this.valueAt(line, 1)];
    if (typeof cell !== "number" && !/^-?[\d.]+$/.test(text)) return [name, text];
    if (unit && unit !== unitUnder(name, this.system)) return [name, `${text} ${unit}`];
    return [name, typeof written === "string" && unit === textIn(line.issued[2]) ? written : (cell as number | string)];
  }

  private assumptions(): Assumption[] {
    const isUsual = ({ cells, issued }: Line): boolean =>
      cells[3] === BASIS.usual && [0, 1, 2].every((at) => cells[at] === issued[at]);
    const lines = this.linesOf("assumptions").filter((line) => !isUsual(line));
    const units = lines.find(({ cells }) => isUnits([textIn(cells[0]), ""]));
    if (!units)
      throw this.fault((lines[0]?.row ?? 6) - 1, 0, `heads assumptions that lack "units"; add it, as US or SI.`);
    const [now, then] = [units.cells, units.issued].map(([, value]) =>
      systemOf({ assumptions: [["units", textIn(value)]] })
    );
    if (now !== then && isUnits([textIn(units.issued[0]), ""]))
      throw this.fault(units.row, 1, `must stay ${then}, as the sheet's numbers are in those units.`);
    this.system = now;
    const seen = new Set<string>();
    return lines.map((line) => {
      const [name, value] = this.assumptionOf(line);
      const key = inputNamed(name)?.name ?? nameKey(name);
      if (seen.has(key)) throw this.fault(line.row, 0, `gives ${name} a second time; keep one.`);
      seen.add(key);
      this.at(line, 0, () => readOption(name, null, this.system));
      this.at(line, 1, () =>
        requireUsableOptions([[name, value], ...(line === units ? [] : [["units", now] as const])])
      );
      return [name, value];
    });
  }

  /** A cell under a heading that names an input is tried as that input. */
  private tableOf(lines: readonly Line[], isInput: (line: Line, column: number) => boolean): Rows {
    const width = Math.max(
      0,
      ...lines.map(({ cells }) => cells.map((cell) => Boolean(textIn(cell))).lastIndexOf(true) + 1)
    );
    const [header] = lines;
    return lines.map((line) =>
      Array.from({ length: width }, (_, column) => {
        const [value, heading] = [this.valueAt(line, column), textIn(header.cells[column])];
        if (line === header || !textIn(value)) return value;
        if (!heading) throw this.fault(header.row, column, "is blank, over a column that is filled; give its heading.");
        if (column > 0 && isInput(line, column)) this.at(line, column, () => readOption(heading, value, this.system));
        return value;
      })
    );
  }

  private loadCases(): Rows {
    const lines = this.linesOf("loadCases");
    if (lines.length === 0) return [];
    lines[0].cells.forEach((heading, column) => {
      if (column > 0 && textIn(heading))
        this.at(lines[0], column, () => readOption(textIn(heading), null, this.system));
    });
    lines.slice(1).forEach((line) => this.filled(line, 0, "the load case's name"));
    const rows = this.tableOf(lines, ({ cells }, column) => !/^(?:\[.*\]|[-–—])$/.test(textIn(cells[column])));
    this.at(lines[0], 0, () => readLoadCases(rows));
    return rows;
  }

  private lookups(): Lookup[] {
    const groups: Line[][] = [];
    for (const line of this.linesOf("lookups")) {
      if (line.cells[0] === BASIS.lookup) groups.push([line]);
      else if (!groups.at(-1)?.push(line))
        throw this.fault(line.row, 0, `must read "${BASIS.lookup}", with the table's name beside it.`);
    }
    return groups.map(([caption, ...lines]) => {
      if (lines.length < 2) throw this.fault(caption.row, 0, "starts a table that lacks its headings or its lines.");
      // Only a cell that was a number is known to be one of an input's figures.
      const wasFigure = ({ issued }: Line, column: number): boolean =>
        typeof issued[column] === "number" &&
        orRefusal(() => readOption(textIn(lines[0].cells[column]), issued[column], this.system)) === undefined;
      return { name: textIn(caption.cells[1]) || BASIS.lookup, rows: this.tableOf(lines, wasFigure) };
    });
  }

  /** Its measure is in that column, and its sizes in the next. */
  private ruleAt(line: Line, column: number): FixRule {
    const measure = this.filled(line, column, "a measure");
    this.at(line, column, () => fixRuleOf(measure, "", this.system));
    return this.at(line, column + 1, () =>
      fixRuleOf(
        measure,
        line.cells
          .slice(column + 1)
          .map(textIn)
          .join(),
        this.system
      )
    );
  }

  private itemFixOf(line: Line): ItemFix {
    const id = this.filled(line, 0, "the item's ID");
    return textIn(line.cells[1]).toLowerCase() === BASIS.noFix ? { id } : { id, rule: this.ruleAt(line, 1) };
  }

  private columnOf(line: Line): string {
    const meaning = `${this.filled(line, 0, "the column's heading")}=${this.filled(line, 1, "the column's meaning")}`;
    this.at(line, 1, () => requireUsableOptions([["column", meaning]]));
    return meaning;
  }

  settings(): Settings {
    return {
      ...NO_SETTINGS,
      // First, as they give the units of all the rest.
      assumptions: this.assumptions(),
      loadCases: this.loadCases(),
      lookups: this.lookups(),
      fixes: this.linesOf("fixes").map((line) => this.ruleAt(line, 0)),
      itemFixes: this.linesOf("itemFixes").map((line) => this.itemFixOf(line)),
      sheets: this.linesOf("sheets").map((line) => this.filled(line, 0, "a sheet's name")),
      columns: this.linesOf("columns").map((line) => this.columnOf(line)),
    };
  }
}

/** With no title block, which is the summary's. Throws a BadFile. */
export const settingsIn = (basis: Table): Settings => new BasisReader(basis).settings();
