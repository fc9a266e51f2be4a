/** Tells a file's kind by what is in it, since names mislead, and loads only the reader for that kind. */
import { BadFile, MOST_BYTES, requireSize, type Table } from "./table";
import { bytesOf, markedEncoding, textOf } from "./text";

const HEAD = 2 ** 16;
/** How the older Office files start, and any that is encrypted. */
const OFFICE_97 = [0xd0, 0xcf, 0x11, 0xe0];

const KINDS_READ = "LandXML, a SWMM .inp file, CSV, .xlsx, .dbf or GeoJSON";

/** By how the file starts. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, "is a PDF; give the list as CSV or .xlsx"],
  [/^AC10\d\d\0/, "is a drawing; export its pipe networks as LandXML"],
  [/^\0\0'\n/, "is a shapefile's geometry; give the .dbf file that stands beside it"],
  [/^SQLite format 3/, "is a GeoPackage or other database, which FLOAT does not read; export the layer as CSV"],
  [
    /^\s*"(?:GROUP" *, *"[A-Z]{4}"\s*\n"HEADING"|\*\*[A-Z]{4}"\s*\n"\*)/,
    "is an AGS file of ground investigation data, which FLOAT does not read; give its water levels as a look-up table",
  ],
  [
    /^\s*(?:ISO-10303-21\b|(?:<\?[^>]*>\s*)*<(?:\w+:)?(?:ifcXML|iso_10303_28)\b)/,
    "is an IFC model, which FLOAT does not read; export its pipe networks as LandXML, or its schedule as CSV",
  ],
  [
    /^\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?Identifikation\b/,
    "is an ISYBAU file, which FLOAT does not read; export its manholes as CSV or .xlsx",
  ],
  [/^\s*<(?:!doctype html|html|table)/i, "is a web page; open it in Excel, and save it as .xlsx"],
  [/[^\P{Cc}\s\cZ\x7f-\x9f]/u, `is not ${KINDS_READ}`],
];

/** The versions of dBASE and FoxPro that have one layout, a month, a day, and a count of records whose last byte is 0. */
const isDbf = ([version, , month, day, ...rest]: Uint8Array): boolean =>
  [0x03, 0x30, 0x31, 0x83, 0x8b, 0xf5].includes(version) && month <= 12 && day <= 31 && rest[3] === 0;

const SWMM_SECTION = /^[ \t]*\[(?:TITLE|OPTIONS?|JUNCTIONS?|OUTFALLS?|CONDUITS?|STORAGE|RAINGAGES?)\][ \t]*(?:;.*)?$/im;

async function tablesIn(file: Blob, isWanted?: (sheet: string) => boolean): Promise<Table[]> {
  requireSize(file.size, MOST_BYTES.network);
  const head = await bytesOf(file, 0, HEAD);
  if (OFFICE_97.every((byte, at) => head[at] === byte))
    throw new BadFile("is an old .xls file or has a password; save it as .xlsx with no password");
  if (isDbf(head.subarray(0, 8))) {
    requireSize(file.size, MOST_BYTES.unpacked);
    return [(await import("./dbf")).readDbf(await bytesOf(file))];
  }
  const start = new TextDecoder(markedEncoding(head)).decode(head);
  if (start.trim() === "" && file.size <= HEAD) throw new BadFile("is empty");
  if (start.startsWith("PK\x03\x04")) {
    requireSize(file.size, MOST_BYTES.list);
    return (await import("./xlsx/read")).readXlsx(await bytesOf(file), isWanted);
  }
  const other = OTHER_KINDS.find(([sign]) => sign.test(start));
  if (other) throw new BadFile(other[1]);
  if (/^\s*</.test(start)) return [await (await import("./landxml/read")).readLandXml(await textOf(file, head))];
  if (SWMM_SECTION.test(start)) return [await (await import("./swmm")).readSwmm(await textOf(file, head))];
  requireSize(file.size, MOST_BYTES.list);
  if (/^\s*(?:\{|\[\s*[{[])/.test(start)) return (await import("./geojson")).readGeoJson(await textOf(file, head));
  return [await (await import("./csv")).readCsv(await textOf(file, head))];
}

/**
 * One table, or one for each sheet of a workbook or layer of a map. Throws a BadFile.
 * @param isWanted Which sheets of a workbook to read, hidden or not. There may be none.
 */
export async function readTables(file: Blob, isWanted?: (sheet: string) => boolean): Promise<Table[]> {
  const all = await tablesIn(file, isWanted);
  const tables = all.filter(({ rows }) => rows.some((cells) => cells.some((cell) => cell !== null)));
  if (tables.length === 0 && !isWanted) throw new BadFile("is empty");
  return tables;
}
