/** A range's formatting, checked and recorded. */
import * as rules from "./rules";

const { demand, oneOf, between, text, flag, color, eachCell, settable } = rules;

export function formatObject(sheet, range) {
  const record =
    (prefix, cells = range) =>
    (name, value) =>
      eachCell(cells, (row, column) => (sheet.cell(row, column).format[prefix + name] = value));
  const sizes = (list, first, count) => (points) => {
    for (let at = 0; at < range[count]; at++) list[range[first] + at] = points;
  };
  const checks = {
    HorizontalAlignment: oneOf("Left", "Center", "Right"),
    VerticalAlignment: oneOf("Top", "Center", "Bottom"),
    WrapText: flag,
    IndentLevel: between(0, 250),
  };
  const border = (edge) => {
    oneOf("EdgeBottom", "InsideHorizontal")(edge, "index");
    const rows =
      edge === "EdgeBottom"
        ? { ...range, row: range.row + range.rows - 1, rows: 1 }
        : { ...range, rows: range.rows - 1 };
    return settable(
      { Style: oneOf("Continuous"), Weight: oneOf("Hairline", "Thin", "Medium", "Thick"), Color: color },
      record("EdgeBottom", rows)
    );
  };
  return {
    // Excel holds a width in whole pixels.
    get: { ColumnWidth: () => Math.round((sheet.columnWidths[range.column] ?? 48) / 0.75) * 0.75 },
    set: {
      ...settable(checks, record("")).set,
      ...settable({ ColumnWidth: between(0, 1340) }, (_, points) =>
        sizes(sheet.columnWidths, "column", "columns")(points * sheet.book.quirks.widthScale)
      ).set,
      ...settable({ RowHeight: between(0, 409) }, (_, points) => sizes(sheet.rowHeights, "row", "rows")(points)).set,
    },
    go: {
      Font: () => settable({ Name: text(31), Size: between(1, 409), Bold: flag, Color: color }, record("Font")),
      Fill: () => settable({ Color: color }, record("Fill")),
      Borders: () => ({ call: { GetItem: border } }),
    },
  };
}

export function conditionalFormat(sheet, range, type) {
  oneOf("Custom")(type, "type");
  const entry: Record<string, unknown> = { range };
  sheet.highlights.push(entry);
  const colored = (part) => () => settable({ Color: color }, (_, value) => (entry[part] = value));
  const ruleFormula = (value) => (
    rules.formula(value),
    demand(!/FLOAT\./.test(value), "A conditional format cannot call an add-in.")
  );
  const custom = {
    go: {
      Rule: () => settable({ Formula: ruleFormula }, (_, value) => (entry.formula = value)),
      Format: () => ({ go: { Font: colored("font"), Fill: colored("fill") } }),
    },
  };
  return { identity: { Id: String(sheet.highlights.length) }, go: { Custom: () => custom } };
}
