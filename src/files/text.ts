/** A file's text, in whatever encoding it was saved. */
import { BadFile } from "./table";

const PIECE = 2 ** 20;
export const WESTERN = "windows-1252";
export const GUESSED_CODE_PAGE =
  "The file does not name its code page, so it was read as Windows-1252. If names look wrong, save it as UTF-8.";

export async function bytesOf(file: Blob, start = 0, end = file.size): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, end).arrayBuffer());
}

async function* piecesOf(file: Blob, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding);
  for (let start = 0; start < file.size; start += PIECE)
    yield decoder.decode(await bytesOf(file, start, start + PIECE), { stream: true });
  yield decoder.decode();
}

/** The encoding that a byte-order mark, or the zeros of UTF-16, give away. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const [first, second, third, fourth] = head;
  const isUtf32 =
    (first === 0xff && second === 0xfe && third + fourth === 0) || (first + second === 0 && third === 0xfe);
  if (isUtf32) throw new BadFile("is in UTF-32; save it as UTF-8");
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 16) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A code page's accents are almost never valid UTF-8, so a stray byte among sound letters does not make it one. */
async function isUtf8(file: Blob): Promise<boolean> {
  let [sound, unsound] = [0, 0];
  for await (const piece of piecesOf(file, "utf-8")) {
    for (const [letter] of piece.matchAll(/[\u0080-\uffff]/g)) {
      if (letter === "\ufffd") unsound++;
      else sound++;
    }
  }
  return unsound <= sound;
}

function declaredEncoding(head: Uint8Array): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(new TextDecoder().decode(head))?.[1];
  try {
    return label && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

export interface Text {
  /** In order, so that a large file is never held whole. */
  readonly pieces: AsyncIterable<string>;
  readonly notes: readonly string[];
}

/** Valid UTF-8 is taken as such whatever the file declares: editors convert a file and leave its declaration. */
export async function textOf(file: Blob, head: Uint8Array): Promise<Text> {
  const encoding = markedEncoding(head) ?? ((await isUtf8(file)) ? "utf-8" : declaredEncoding(head));
  return { pieces: piecesOf(file, encoding ?? WESTERN), notes: encoding ? [] : [GUESSED_CODE_PAGE] };
}

export async function wholeOf({ pieces }: Text): Promise<string> {
  let whole = "";
  for await (const piece of pieces) whole += piece;
  return whole;
}
