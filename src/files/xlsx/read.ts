/** An .xlsx or .xlsm file: a table for each sheet that is not hidden. */
import { unzipSync } from "fflate";
import { BadFile, MOST_BYTES, quoted, requireSize, type Table } from "../table";
import { markedEncoding } from "../text";
import { localName, visitXml, type Attributes } from "../xml";
import { sharedStrings, sheetRows } from "./sheet";

const PIECE = 2 ** 20;

/** By path, in lower case and without a leading slash. */
type Parts = (path: string) => Uint8Array | undefined;

const damaged = (): BadFile => new BadFile("is cut off or damaged; save or copy it again");
const pathOf = (name: string): string => name.toLowerCase().replaceAll("\\", "/").replace(/^\//, "");

/** Each part is unpacked when it is asked for, since of a package's thousands of sheets only two are read. */
function partsOf(bytes: Uint8Array): Parts {
  let size = 0;
  return (path) => {
    try {
      const found = unzipSync(bytes, {
        filter({ name, originalSize }) {
          if (pathOf(name) !== path) return false;
          requireSize((size += originalSize), MOST_BYTES.unpacked, "unpacks to");
          return true;
        },
      });
      return Object.values(found)[0];
    } catch (error) {
      throw error instanceof BadFile ? error : damaged();
    }
  };
}

function* piecesOf(parts: Parts, path: string | undefined): Iterable<string> {
  const part = parts(path ?? "");
  if (!part) throw damaged();
  const decoder = new TextDecoder(markedEncoding(part.subarray(0, 64)));
  for (let start = 0; start < part.length; start += PIECE)
    yield decoder.decode(part.subarray(start, start + PIECE), { stream: true });
}

async function elementsOf(parts: Parts, path: string, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await visitXml(piecesOf(parts, path), { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

export async function readXlsx(bytes: Uint8Array, isWanted?: (sheet: string) => boolean): Promise<Table[]> {
  const parts = partsOf(bytes);
  if (!parts("xl/workbook.xml"))
    throw new BadFile("is a zip file, but not an .xlsx workbook; save the list as .xlsx or CSV");
  const links = (await elementsOf(parts, "xl/_rels/workbook.xml.rels", "Relationship")).map(
    ({ Id, Type = "", Target = "" }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      path: pathOf(Target.startsWith("/") ? Target : `xl/${Target}`),
    })
  );
  const shared = links.find(({ kind }) => kind === "sharedStrings");
  const strings = shared ? await sharedStrings(piecesOf(parts, shared.path)) : [];
  const sheets = await elementsOf(parts, "xl/workbook.xml", "sheet");
  const hidden = sheets.filter(({ state = "visible" }) => state !== "visible");
  const notes =
    hidden.length > 0
      ? [`Hidden sheets were not read: ${hidden.map(({ name = "" }) => quoted(name)).join(", ")}.`]
      : [];
  const tables: Table[] = [];
  for (const sheet of sheets.filter((each) => isWanted?.(each.name ?? "") ?? !hidden.includes(each))) {
    const id = Object.entries(sheet).find(([key]) => localName(key) === "id")?.[1];
    const link = links.find((each) => each.id === id);
    if (link && link.kind !== "worksheet") continue;
    tables.push({
      kind: "list",
      name: sheet.name ?? "",
      rows: await sheetRows(piecesOf(parts, link?.path), strings),
      notes,
    });
  }
  return tables;
}
