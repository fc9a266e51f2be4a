/** `float-excel check`: a file's verdicts as CSV, and its calculation package. */
import { existsSync, openAsBlob, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import Papa from "papaparse";
import { anyOf, Refusal } from "../core/refusal";
import { grouped, quoted } from "../files/table";
import { NoHeader, type ResultRow } from "../lists";
import { changesBetween, changesLine, issuedOf, type Issued } from "../project/changes";
import { earlierOfFile, isPackage, type Earlier } from "../project/earlier";
import { isChecked, resultOf, type Item } from "../project/items";
import { listsOf, type Lists } from "../project/lists";
import { countsOf, isClear, surveyOf, type Project } from "../project/project";
import { isUnits, NO_SETTINGS, systemOf, type Lookup, type Settings } from "../project/settings";
import { lookupsIn, sourceOfFile, type Source } from "../project/source";
import { Totals } from "../project/totals";
import { settingsOf, type CheckFlags } from "./flags";
import { changeLines, columnFlags, reportOf, SI_HINT, totalLines } from "./report";
import { requireWritable, save } from "./save";

const MOST_PAGES = 5000;
/** A page grows with its load cases, and all the pages are held at once. */
const MOST_LOAD_CASES = 15_000;
const HEADINGS = ["ID", "FS", "Required", "Verdict", "Net", "Note"];
const ROWS_AT_ONCE = 1000;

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

function requireOut(file: string, { out, force, lookup = [] }: CheckFlags): void {
  if (out === undefined) return;
  const isOut = (path: string): boolean => {
    const [from, to] = [path, out].map((one) => (existsSync(one) ? statSync(one, { bigint: true }) : undefined));
    return from !== undefined && from.ino === to?.ino && from.dev === to.dev;
  };
  if (isOut(file)) throw new Error(`--out is ${out}, the file being checked. Name another file.`);
  if (lookup.some(isOut)) throw new Error(`--out is ${out}, which holds a look-up table. Name another file.`);
  requireWritable(out, force);
}

function listsIn(source: Source, settings: Settings): Lists {
  try {
    return listsOf(source, settings);
  } catch (error) {
    if (error instanceof NoHeader) {
      const { columns } = error.proposal;
      const advice =
        columns.length > 0
          ? `. Its values suggest these meanings; if they are right, add ${columnFlags(columns)}`
          : `; if it is a list of structures, say what its headings mean, as in --column "Top=rim (m)"`;
      throw new Error(`${source.name} has no header row that FLOAT knows${advice}.`);
    }
    if (!(error instanceof Refusal)) throw error;
    const message = error.messageIn(systemOf(settings)).replace('"column",', "--column ");
    const mayBeMetric = !settings.assumptions.some(isUnits) && /\d (?:in|ft|pcf)\b/.test(message);
    throw new Error(mayBeMetric ? `${message} ${SI_HINT}` : message);
  }
}

/** Each is a file, or a table of the source that is offered as a look-up. */
async function lookupsNamed(names: readonly string[], offered: () => readonly Lookup[]): Promise<Lookup[]> {
  const lookups: Lookup[] = [];
  for (const name of names) {
    const own = existsSync(name) ? undefined : offered().find((one) => one.name.toLowerCase() === name.toLowerCase());
    const source = own ? undefined : await sourceOfFile(await blobOf(name), name);
    lookups.push(...(source ? lookupsIn({ ...source, name: basename(name) }) : [own as Lookup]));
  }
  return lookups;
}

/** A flag must name what the file has. Basis may name more, as it serves other lists, but its details must not go unused. */
function requireMatched({ unmatched, source, lists, passedOver, settings }: Lists, flags: CheckFlags): void {
  for (const { setting, name } of unmatched) {
    if (setting === "columns" && flags.column?.includes(name))
      throw new Error(`column names ${quoted(name.replace(/=[^=]*$/, ""))}, but the list has no such heading.`);
    if (setting === "lookups") {
      const key = String(settings.lookups.find((one) => one.name === name)?.rows[0][0]);
      throw new Error(
        `The first column of the look-up ${quoted(name)} is ${quoted(key)}, but the list has no such column.`
      );
    }
    if (setting !== "sheets" || !flags.sheet) continue;
    const tables = lists.flatMap(({ table, list }) => [table, ...list.plan.tables]);
    const names = [...tables, ...(tables.some((one) => one.name) ? passedOver : [])].flatMap((one) =>
      one.name ? quoted(one.name) : []
    );
    throw new Error(
      `${source.name} has no sheet or table ${quoted(name)}${names.length > 0 ? `; give ${anyOf(names)}` : ""}.`
    );
  }
}

async function readLists(file: string, flags: CheckFlags, earlier?: Earlier): Promise<Lists> {
  const under = earlier?.settings ?? NO_SETTINGS;
  const bare = settingsOf(flags, under, []);
  const source = await sourceOfFile(await blobOf(file), file);
  if (isPackage(source))
    throw new Error(`${file} is a package. Check the list itself, and give the package with --basis.`);
  const lookups = await lookupsNamed(flags.lookup ?? [], () => listsIn(source, { ...bare, lookups: [] }).offered);
  const lists = listsIn(source, settingsOf(flags, under, lookups));
  requireMatched(lists, flags);
  return lists;
}

function requireAtMost(count: number, most: number, what: string): void {
  if (count <= most) return;
  throw new Error(
    `The package would have ${grouped(count)} ${what}, and the limit is ${grouped(most)}. Split the list, or leave out --out.`
  );
}

async function writePackage(project: Project, out: string, force?: boolean, earlier?: Earlier): Promise<string> {
  const chosen = new Set(project.items.filter(isChecked));
  const [{ packageOf }, { xlsxOf }] = await Promise.all([
    import("../project/package"),
    import("../sheets/xlsx/workbook"),
  ]);
  const source = { ...project.source, name: basename(project.source.name) };
  save(out, await xlsxOf(await packageOf({ ...project, source }, { chosen, earlier })), force);
  return `Wrote a summary and ${grouped(chosen.size)} calculation${chosen.size === 1 ? "" : "s"} to ${out}.`;
}

/** The verdicts as bytes, a batch of rows at a time, which is far less to hold than the items. */
class Verdicts {
  private readonly batches: Buffer[] = [];
  private rows: (ResultRow | string[])[] = [HEADINGS];

  add(item: Item): void {
    if (this.rows.push(resultOf(item)) >= ROWS_AT_ONCE) this.close();
  }

  /** An apostrophe keeps a spreadsheet from taking text for a formula. */
  private close(): void {
    if (this.rows.length === 0) return;
    this.batches.push(Buffer.from(`${Papa.unparse(this.rows, { newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ })}\n`));
    this.rows = [];
  }

  /** Returns false where they could not be written. */
  async print(): Promise<boolean> {
    this.close();
    process.stdout.on("error", () => undefined);
    for (const batch of this.batches) {
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
        process.stdout.write(batch, resolve)
      );
      // A reader such as `head` may close the pipe early.
      if (error?.code === "EPIPE") return true;
      if (error) console.error(`The verdicts could not be written (${error.code}).`);
      if (error) return false;
    }
    return true;
  }
}

/** Returns the exit code. Nothing is printed until nothing more can fail. */
export async function check(file: string, flags: CheckFlags): Promise<0 | 1 | 2> {
  const { basis, out, force } = flags;
  requireOut(file, flags);
  const earlier = basis === undefined ? undefined : await earlierOfFile(await blobOf(basis), basis);
  const [verdicts, totals, issued, items] = [new Verdicts(), new Totals(), [] as Issued[], [] as Item[]];
  let [pages, loadCases] = [0, 0];
  const survey = surveyOf(await readLists(file, flags, earlier), (item) => {
    verdicts.add(item);
    totals.add(item);
    issued.push(issuedOf(item));
    pages += Number(isChecked(item));
    loadCases += item.after?.judgements.length ?? 0;
    if (out !== undefined && pages <= MOST_PAGES) items.push(item);
  });
  if (issued.length === 0) throw new Error(`${file} has a header, but no rows under it.`);
  if (out !== undefined) {
    requireAtMost(pages, MOST_PAGES, "pages");
    requireAtMost(loadCases, MOST_LOAD_CASES, "load cases in all");
  }
  const written = out === undefined ? [] : [await writePackage({ ...survey, items }, out, force, earlier)];
  const changes = earlier?.items.length ? changesBetween(earlier.items, issued) : undefined;
  const lines = [
    ...reportOf(survey),
    ...totalLines(totals.all, survey),
    ...(changes ? [changesLine(changes, earlier?.revision), ...changeLines(changes)] : []),
    `${countsOf(issued)}.`,
    ...written,
  ];
  const isPrinted = await verdicts.print();
  console.error(lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));
  return !isPrinted ? 2 : isClear(issued) ? 0 : 1;
}
