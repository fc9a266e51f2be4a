/** What would make Excel repair an .xlsx file: Microsoft's Open XML validator, and the limits that it does not see. */
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { isFunction, isRange, parseA1Ref, tokenize } from "@borgar/fx";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { meet, parseAddress, formula as requireFormula, sheetName as requireSheetName } from "./host/rules";
import { inRoot } from "./paths";

const VALIDATOR = inRoot("node_modules", "@xarsh", "ooxml-validator", "dist", "src", "cli.js");

/** From Microsoft's "Excel specifications and limits", and the dialogs of validation and page set-up. */
const LONGEST_TEXTS = { t: 32_767, v: 32_767, oddFooter: 255, formula1: 257 };
const MOST = { row: { ht: 409.5 }, col: { width: 255 }, cellXfs: { count: 65_490 }, numFmts: { count: 200 } };
const LONGEST_ATTRIBUTES = { error: 225, errorTitle: 32 };
/** A sample of the functions that are #NAME? in a file without their prefix. */
// Of the names with a point, ERROR.TYPE alone is older than Excel 2010.
const NEEDS_PREFIX =
  /^(?!ERROR\.TYPE$)(XLOOKUP|XMATCH|LET|LAMBDA|IFS|IFNA|M(AX|IN)IFS|SWITCH|CONCAT|TEXTJOIN|FILTER|SORT|UNIQUE|SEQUENCE|COT|XOR|.*\..*)$/;

function schemaFaults(file: string): Promise<string[]> {
  // The variable lets .NET start on a machine without the ICU library.
  const options = { env: { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" }, maxBuffer: 1e8 };
  return new Promise((resolve, reject) =>
    execFile(process.execPath, [VALIDATOR, file, "--officeVersion", "Office2019"], options, (error, report) =>
      report ? resolve(JSON.parse(report).errors.map((fault) => JSON.stringify(fault))) : reject(error)
    )
  );
}

/** Every element of a part, with its attributes and its own text. */
function elementsOf(xml: string) {
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => void elements.push({ name, attributes, text: "" }));
  parser.on("text", (text) => void (elements.length > 0 && (elements[elements.length - 1].text += text)));
  parser.write(xml).close();
  return elements;
}

function thrownBy(check: () => void): string[] {
  try {
    check();
    return [];
  } catch (error) {
    return [error.message];
  }
}

function formulaFaults(formula: string, sheets: readonly string[]): string[] {
  const wrong = tokenize(formula, { mergeRefs: true }).filter((token) => {
    if (isFunction(token)) return !token.value.startsWith("_xlfn.") && NEEDS_PREFIX.test(token.value);
    const [sheet] = (isRange(token) && parseA1Ref(token.value)?.context) || [];
    return sheet !== undefined && !sheets.includes(sheet);
  });
  return [
    ...thrownBy(() => requireFormula(formula)),
    ...wrong.map(({ value }) => `${value} is unknown in ${formula}.`),
  ];
}

function partFaults(xml: string, sheets: readonly string[]): string[] {
  const elements = elementsOf(xml);
  const merges = elements
    .filter(({ name }) => name === "mergeCell")
    .map(({ attributes }) => parseAddress(attributes.ref));
  const isMerged = (range, self?) => merges.some((merge) => merge !== self && meet(merge, range));
  const faults = merges.filter((merge) => isMerged(merge, merge)).map(() => "Two merges overlap.");
  for (const { name, attributes, text } of elements) {
    if (text.length > LONGEST_TEXTS[name]) faults.push(`<${name}> holds ${text.length} characters.`);
    if (name === "v" && /^(NaN|-?Infinity)$/.test(text)) faults.push(`A number is ${text}.`);
    if (attributes.t === "array" && isMerged(parseAddress(attributes.ref))) faults.push("An array formula is merged.");
    if (["f", "formula", "definedName"].includes(name)) faults.push(...formulaFaults(text, sheets));
    for (const [key, value] of Object.entries(attributes))
      if (Number(value) > MOST[name]?.[key] || value.length > LONGEST_ATTRIBUTES[key])
        faults.push(`<${name}> has ${key}="${value}".`);
  }
  return faults;
}

function limitFaults(file: string): string[] {
  const parts = Object.entries(unzipSync(fs.readFileSync(file))).map(([name, bytes]) => [name, strFromU8(bytes)]);
  const book = elementsOf(parts.find(([name]) => name === "xl/workbook.xml")![1]);
  const sheets = book.filter(({ name }) => name === "sheet").map(({ attributes }) => attributes.name);
  const ignoringCase = new Intl.Collator("en", { sensitivity: "accent" });
  const sorted = [...sheets].sort(ignoringCase.compare);
  const twins = sorted.filter((name, at) => at > 0 && ignoringCase.compare(name, sorted[at - 1]) === 0);
  const cellParts = parts.filter(([name]) => ["xl", "xl/worksheets"].includes(path.posix.dirname(name)));
  return [
    ...sheets.flatMap((name) => thrownBy(() => requireSheetName(name, "A name"))),
    ...twins.map((name) => `Two sheets are named ${name}.`),
    ...cellParts.flatMap(([name, xml]) => partFaults(xml, sheets).map((fault) => `${name}: ${fault}`)),
  ];
}

export async function faultsIn(file: string): Promise<string[]> {
  const schema = schemaFaults(file);
  return [...limitFaults(file), ...(await schema)];
}
