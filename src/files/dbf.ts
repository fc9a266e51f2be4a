/** A dBASE table, as a shapefile keeps its attributes. No library for browsers leaves out its deleted records. */
import { tidied } from "./network-table";
import { BadFile, counted, cutOff, decimal, quoted, requireRoom, type Table, type Value } from "./table";
import { GUESSED_CODE_PAGE, WESTERN } from "./text";

/** Bytes: of the file's own header, and of each field's entry after it. */
const ENTRY = 32;
const END_OF_FIELDS = 0x0d;
const END_OF_FILE = 0x1a;
const [KEPT, DELETED] = [0x20, 0x2a];

interface Field {
  readonly name: string;
  readonly type: string;
  /** Bytes from the start of a record. */
  readonly start: number;
  readonly length: number;
}

const damaged = (): BadFile => new BadFile("is a damaged .dbf file; export it again");

function fieldsIn(header: Uint8Array, decode: (bytes: Uint8Array) => string): Field[] {
  const fields: Field[] = [];
  // A record opens with its mark of deletion.
  for (let at = ENTRY, start = 1; header[at] !== END_OF_FIELDS; at += ENTRY) {
    if (at + ENTRY >= header.length) throw damaged();
    const [name] = decode(header.subarray(at, at + 11)).split("\0");
    const [type, length] = [String.fromCharCode(header[at + 11]), header[at + 16]];
    if (!/[CNFLDM]/.test(type))
      throw new BadFile(`has a field, ${quoted(name)}, of a kind that no shapefile has; export the table as CSV`);
    fields.push({ name: name.trim(), type, start, length });
    start += length;
  }
  return fields;
}

function valueOf(field: string, type: string): Value {
  const text = field.replaceAll("\0", "").trim();
  // A memo holds only a place in another file.
  if (text === "" || type === "M") return null;
  if (type === "L") return text === "?" ? null : /^[ty]$/i.test(text);
  if (type === "C" || type === "D") return text;
  // GIS programs fill an empty number with stars.
  if (/^\*+$/.test(text)) return null;
  const number = decimal(text);
  return number === undefined ? text : Number.isInteger(number) ? number : tidied(number);
}

function isUtf8(records: Uint8Array): boolean {
  // A name that is cut to fit its field may end in half a letter.
  const letters = new TextDecoder().decode(records).match(/[\u0080-\uffff]/g) ?? [];
  return letters.filter((letter) => letter === "\ufffd").length <= letters.length / 2;
}

export function readDbf(bytes: Uint8Array): Table {
  if (bytes.length < ENTRY) throw cutOff();
  const view = new DataView(bytes.buffer, bytes.byteOffset, ENTRY);
  const [count, first, length] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const end = first + count * length;
  if (bytes.length < end) throw cutOff();
  // More records than it counts would be passed over.
  if (bytes.length >= end + length && bytes[end] !== END_OF_FILE) throw damaged();
  const encoding = isUtf8(bytes.subarray(first, end)) ? "utf-8" : WESTERN;
  const decoder = new TextDecoder(encoding);
  const fields = fieldsIn(bytes.subarray(0, first), (part) => decoder.decode(part));
  if (fields.reduce((sum, field) => sum + field.length, 1) !== length) throw damaged();
  requireRoom(count + 1, fields.length);
  const rows: Value[][] = [fields.map(({ name }) => name)];
  for (let at = first; at < end; at += length) {
    if (bytes[at] === DELETED) continue;
    if (bytes[at] !== KEPT && bytes[at] !== 0) throw damaged();
    const record = bytes.subarray(at, at + length);
    rows.push(
      fields.map((field) =>
        valueOf(decoder.decode(record.subarray(field.start, field.start + field.length)), field.type)
      )
    );
  }
  const deleted = count + 1 - rows.length;
  const notes = [
    `A .dbf table, with ${counted(rows.length - 1, "record")}.`,
    ...(deleted > 0 ? [`Left out: ${counted(deleted, "deleted record")}.`] : []),
    ...(encoding === WESTERN ? [GUESSED_CODE_PAGE] : []),
  ];
  return { kind: "list", rows, notes };
}
