/** `float-excel check`: a file's verdicts as CSV, and its calculation package. */
import { existsSync, openAsBlob, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import Papa from "papaparse";
import { Refusal } from "../core/refusal";
import { decimal, grouped } from "../files/table";
import { NoHeader, resultRow } from "../project/old-list";
import { assumptionLines, columnLines } from "../project/basis";
import { countsOf, isChecked, isClear, isMetric, projectOf, type Assumption, type Project } from "../project/project";
import { lacksToAsk } from "../project/questions";
import { sourceOfFile, tableOf } from "../project/source";
import { requireWritable, save } from "./save";

export interface CheckOptions {
  readonly set?: readonly string[];
  readonly column?: readonly string[];
  readonly out?: string;
  readonly force?: boolean;
}

const MOST_PAGES = 5000;
const HEADINGS = ["ID", "FS", "Required", "Verdict", "Net", "Note"];
const SI_HINT = "Bare numbers are in US units unless you add --set units=SI.";

function assumptionOf(text: string): Assumption {
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!name || !value) throw new Error(`--set is "${text}", but must be NAME=VALUE, such as --set "water depth=0".`);
  return [name, decimal(value) ?? value];
}

function requireColumn(text: string): void {
  if (!/\S\s*=\s*[^=\s][^=]*$/.test(text))
    throw new Error(`--column is "${text}", but must be HEADING=NAME, such as --column "Top=rim (m)".`);
}

async function blobOf(file: string): Promise<Blob> {
  try {
    const stats = statSync(file);
    // A pipe has no size until it is read.
    const blob = stats.isFile() ? await openAsBlob(file) : new Blob([readFileSync(file)]);
    await blob.slice(0, 1).arrayBuffer();
    return blob;
  } catch (error) {
    const causes: Record<string, string> = { ENOENT: "does not exist", EISDIR: "is a folder, not a file" };
    throw new Error(`${file} ${causes[(error as NodeJS.ErrnoException).code ?? ""] ?? "cannot be opened"}.`);
  }
}

function requireOut(file: string, { out, force }: CheckOptions): void {
  if (out === undefined) return;
  const [from, to] = [file, out].map((path) => (existsSync(path) ? statSync(path, { bigint: true }) : undefined));
  if (from && from.ino === to?.ino && from.dev === to.dev)
    throw new Error(`--out is ${out}, the file being checked. Name another file.`);
  requireWritable(out, force);
}

async function readProject(file: string, { set = [], column: columns = [] }: CheckOptions): Promise<Project> {
  const assumptions = set.map(assumptionOf);
  columns.forEach(requireColumn);
  const table = tableOf(await sourceOfFile(await blobOf(file), file), columns);
  try {
    return projectOf(table, { columns, assumptions });
  } catch (error) {
    if (error instanceof NoHeader)
      throw new Error(
        `${file} has no header row that FLOAT knows; if it is a list of structures, say what its headings mean, as in --column "Top=rim (m)".`
      );
    if (!(error instanceof Refusal)) throw error;
    const units = assumptions.find(([name]) => /^units?$/i.test(name))?.[1];
    const message = error.messageIn(/^(?:SI|metric)$/i.test(String(units)) ? "SI" : "US");
    throw new Error(units === undefined && /\d (?:in|ft|pcf)\b/.test(message) ? `${message} ${SI_HINT}` : message);
  }
}

async function writePackage(project: Project, file: string, out: string, force?: boolean): Promise<string> {
  const chosen = new Set(project.items.filter(isChecked));
  if (chosen.size > MOST_PAGES)
    throw new Error(
      `The package would have ${grouped(chosen.size)} pages, and the limit is ${grouped(MOST_PAGES)}. Split the list, or leave out --out.`
    );
  const [{ packageOf }, { xlsxOf }] = await Promise.all([
    import("../project/package"),
    import("../sheets/xlsx/workbook"),
  ]);
  save(out, await xlsxOf(await packageOf(project, { source: basename(file), chosen })), force);
  return `Wrote a summary and ${grouped(chosen.size)} calculation${chosen.size === 1 ? "" : "s"} to ${out}.`;
}

function reportOf(project: Project): string[] {
  const { table, list, system, items } = project;
  const lacks = lacksToAsk(project).map(({ input: { name }, rows, isInEveryRow }) =>
    isInEveryRow
      ? `Missing: ${name}. Give it with --set "${name}=…".`
      : `Missing in ${grouped(rows)} of the rows: ${name}.`
  );
  return [
    ...table.notes,
    ...[...columnLines(project), ...assumptionLines(project)].map(({ label, text }) => `${label}: ${text}`),
    ...(system === "US" && isMetric(list) ? [`The list is metric, but Net is in US units. ${SI_HINT}`] : []),
    ...lacks,
    `${countsOf(items)}.`,
  ];
}

/** An apostrophe keeps a spreadsheet from taking text for a formula. */
function csvOf({ items }: Project): string {
  const data = items.map(({ row }) => resultRow(row));
  return `${Papa.unparse([HEADINGS, ...data], { newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ })}\n`;
}

/** Returns the exit code. Nothing is printed until nothing more can fail. */
export async function check(file: string, options: CheckOptions): Promise<0 | 1> {
  requireOut(file, options);
  const project = await readProject(file, options);
  if (project.items.length === 0) throw new Error(`${file} has a header, but no rows under it.`);
  const written = options.out === undefined ? [] : [await writePackage(project, file, options.out, options.force)];
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    console.error(`The verdicts could not be written (${error.code}).`);
    process.exitCode = 2;
  });
  process.stdout.write(csvOf(project));
  console.error([...reportOf(project), ...written].map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));
  return isClear(project.items) ? 0 : 1;
}
