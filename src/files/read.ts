/** Tells a file's kind by what is in it, since names mislead, and loads only the reader for that kind. */
import { BadFile, MOST_BYTES, requireSize, type Table } from "./table";
import { bytesOf, markedEncoding, textOf } from "./text";

const HEAD = 2 ** 16;
/** How the older Office files start, and any that is encrypted. */
const OFFICE_97 = [0xd0, 0xcf, 0x11, 0xe0];

/** By how the file starts. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, "is a PDF; give the list as CSV or .xlsx"],
  [/^AC10\d\d\0/, "is a drawing; export its pipe networks as LandXML"],
  [/^\s*(?:\{|\[\s*[{[])/, "is JSON; give the list as CSV or .xlsx"],
  [/^\s*<(?:!doctype html|html|table)/i, "is a web page; open it in Excel, and save it as .xlsx"],
  [/[^\P{Cc}\s\cZ\x7f-\x9f]/u, "is not LandXML, a SWMM .inp file, CSV or .xlsx"],
];

const SWMM_SECTION = /^[ \t]*\[(?:TITLE|OPTIONS?|JUNCTIONS?|OUTFALLS?|CONDUITS?|STORAGE|RAINGAGES?)\][ \t]*(?:;.*)?$/im;

async function tablesIn(file: Blob): Promise<Table[]> {
  requireSize(file.size, MOST_BYTES.network);
  const head = await bytesOf(file, 0, HEAD);
  if (OFFICE_97.every((byte, at) => head[at] === byte))
    throw new BadFile("is an old .xls file or has a password; save it as .xlsx with no password");
  const start = new TextDecoder(markedEncoding(head)).decode(head);
  if (start.trim() === "" && file.size <= HEAD) throw new BadFile("is empty");
  if (start.startsWith("PK\x03\x04")) {
    requireSize(file.size, MOST_BYTES.list);
    return (await import("./xlsx/read")).readXlsx(await bytesOf(file));
  }
  const other = OTHER_KINDS.find(([sign]) => sign.test(start));
  if (other) throw new BadFile(other[1]);
  if (/^\s*</.test(start)) return [await (await import("./landxml/read")).readLandXml(await textOf(file, head))];
  if (SWMM_SECTION.test(start)) return [await (await import("./swmm")).readSwmm(await textOf(file, head))];
  requireSize(file.size, MOST_BYTES.list);
  return [await (await import("./csv")).readCsv(await textOf(file, head))];
}

/** One table, or one for each sheet of a workbook. Throws a BadFile. */
export async function readTables(file: Blob): Promise<Table[]> {
  const tables = (await tablesIn(file)).filter(({ rows }) => rows.some((cells) => cells.some((cell) => cell !== null)));
  if (tables.length === 0) throw new BadFile("is empty");
  return tables;
}
