/** An earlier package, read back for the next revision. */
import { BadFile, quoted, type Table } from "../files/table";
import { cellAddress } from "../sheets/address";
import { SUMMARY } from "../sheets/package/format";
import { TITLE_LABELS, type TitleField } from "../sheets/package/title-block";
import { isBasis, settingsIn } from "./basis/read";
import type { Issued } from "./changes";
import { VERDICTS } from "./items";
import type { Settings } from "./settings";
import { sentenceFor, sourceOfFile, type Source } from "./source";

export interface Earlier {
  /** Its title block lacks the revision, the checker and the date, which were that alone. */
  readonly settings: Settings;
  readonly revision?: string;
  readonly items: readonly Issued[];
}

const CARRIED: readonly TitleField[] = ["project", "firm", "job", "by", "reason"];

/** A package that was inserted beside another has a number after its sheets' names. */
const isOwnSheet = (name: string): boolean => /^(?:basis|summary)\b/i.test(name);

const isSummary = ({ rows }: Table): boolean => rows[0]?.[0] === SUMMARY.title;

export const isPackage = ({ tables }: Source): boolean => tables.some(isBasis);

function fieldOn({ rows }: Table, field: TitleField): string | undefined {
  return String(rows.find(([label]) => label === TITLE_LABELS[field])?.[1] ?? "").trim() || undefined;
}

function itemsOn({ rows, name = "" }: Table): Issued[] {
  const header = rows.findIndex((cells) => cells.includes(SUMMARY.record[0]));
  const columns = SUMMARY.record.map((heading) => rows[header]?.indexOf(heading) ?? -1);
  if (columns.includes(-1))
    throw new BadFile(`cannot be used: ${quoted(name)} has lost its column "${SUMMARY.record[columns.indexOf(-1)]}"`);
  return rows.slice(header + 1).flatMap((cells, at) => {
    const [id, said, fix] = columns.map((column) => String(cells[column] ?? ""));
    const verdict = VERDICTS.find((one) => one === said);
    if (verdict || !(id || said)) return verdict ? { id, verdict, fix } : [];
    throw new BadFile(
      `cannot be used: cell ${cellAddress(header + 1 + at, columns[1])} of ${quoted(name)} is no verdict`
    );
  });
}

function earlierAmong(tables: readonly Table[]): Earlier {
  const [basis, second] = tables.filter(isBasis);
  if (second)
    throw new BadFile(
      `holds two packages, on ${quoted(basis.name ?? "")} and ${quoted(second.name ?? "")}; save one by itself`
    );
  const sheet = basis ?? tables.find(({ name }) => name === "Basis");
  if (!sheet) throw new BadFile("has no Basis sheet; give a package that FLOAT wrote with one");
  const settings = settingsIn(sheet);
  // A summary from before there was a Basis sheet has no record.
  const summary = tables.filter(isSummary).at(-1);
  if (!summary) return { settings, items: [] };
  const title = Object.fromEntries(
    CARRIED.flatMap((field) => (fieldOn(summary, field) ? [[field, fieldOn(summary, field)]] : []))
  );
  return { settings: { ...settings, title }, revision: fieldOn(summary, "revision"), items: itemsOn(summary) };
}

/** Throws an Error that names the file and the cell. */
export function earlierIn({ name, tables }: Source): Earlier {
  try {
    return earlierAmong(tables);
  } catch (error) {
    throw sentenceFor(name, error);
  }
}

/** Its pages are not read. */
export async function earlierOfFile(file: Blob, name: string): Promise<Earlier> {
  return earlierIn(await sourceOfFile(file, name, isOwnSheet));
}
