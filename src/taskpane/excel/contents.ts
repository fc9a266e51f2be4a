/** Reads what cells hold, in parts under the 5 MB that Excel on the web allows a reply. */
import { sizeOf } from "../../workbook/cells/areas";
import type { Area, Block, CellValue, Place, Watch } from "../../workbook/workbook";
import { codeOf, hasExcelApi, rangeIn, run } from "./run";

/** About 1.5 MB of ordinary cells. Long texts can make it more, and the part is then halved. */
const CELLS_PER_READ = 40_000;
const AREAS_PER_READ = 200;

export const VALUES = ["values", "valueTypes"];

const JSON_VALUES_API = "1.16";

/** The English for each error's text, as far as Excel has been asked. */
const errorsInEnglish = new Map<string, string>();

/**
 * Syncs ranges whose `VALUES` are being loaded. Only `valuesAsJson` promises an error's text in English, and it is
 * bulky, so it is asked of one cell for each new text.
 * @param cornerOf Where each range starts. An untracked range cannot be used after a sync, so its cell is got afresh.
 */
export async function syncValues(
  context: Excel.RequestContext,
  ranges: readonly Excel.Range[],
  cornerOf: (at: number) => Place
): Promise<void> {
  await context.sync();
  if (!hasExcelApi(JSON_VALUES_API)) return;
  const samples = new Map<string, Excel.Range>();
  for (const [at, range] of ranges.entries()) {
    if (range.isNullObject) continue;
    const { sheet, row, column } = cornerOf(at);
    range.values.forEach((line, down) =>
      line.forEach((text, across) => {
        if (range.valueTypes[down][across] !== "Error" || errorsInEnglish.has(text) || samples.has(text)) return;
        const cell = { sheet, row: row + down, column: column + across, rows: 1, columns: 1 };
        samples.set(text, rangeIn(context, cell).load(["values", "valuesAsJson"]));
      })
    );
  }
  if (samples.size === 0) return;
  await context.sync();
  // Its value is read again, since a busy cell may have been answered meanwhile.
  for (const { values, valuesAsJson } of samples.values()) {
    const [[json]] = valuesAsJson;
    if (json.type === "Error" && json.basicValue) errorsInEnglish.set(values[0][0], json.basicValue);
  }
}

/** After `syncValues`. Only the type tells an error from a text, and a blank from "". */
export function valuesOf({ values, valueTypes }: Excel.Range): CellValue[][] {
  return values.map((line, down) =>
    line.map((value: number | string | boolean, across) => {
      const type = valueTypes[down][across];
      if (type === "Empty") return null;
      return type === "Error" ? { type, basicValue: errorsInEnglish.get(String(value)) ?? String(value) } : value;
    })
  );
}

export function isFormulaText(content: unknown): content is string {
  return typeof content === "string" && content.startsWith("=");
}

/** Once its formulas and values are loaded. A text that starts with "=" is its own value. */
export function formulasOf({ formulas, values }: Excel.Range): (string | undefined)[][] {
  return formulas.map((line, down) =>
    line.map((content, across) => (isFormulaText(content) && content !== values[down][across] ? content : undefined))
  );
}

function halvesOf(area: Area): Area[] {
  const [start, count] = area.rows > 1 ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const half = area[count] >> 1;
  return [
    { ...area, [count]: half },
    { ...area, [start]: area[start] + half, [count]: area[count] - half },
  ];
}

function partsOf(area: Area): Area[] {
  return sizeOf(area) <= CELLS_PER_READ ? [area] : halvesOf(area).flatMap(partsOf);
}

function requestsOf(areas: readonly Area[]): Area[][] {
  const requests: Area[][] = [];
  let room = 0;
  for (const part of areas.flatMap(partsOf)) {
    if (sizeOf(part) > room || requests[requests.length - 1].length === AREAS_PER_READ) {
      requests.push([]);
      room = CELLS_PER_READ;
    }
    requests[requests.length - 1].push(part);
    room -= sizeOf(part);
  }
  return requests;
}

/** Gives `take` each part of `areas` in turn, with `properties` loaded. */
export async function readInParts<Taken>(
  areas: readonly Area[],
  properties: string[],
  take: (part: Area, range: Excel.Range) => Taken,
  { onProgress, signal }: Watch = {}
): Promise<Taken[]> {
  async function read(parts: readonly Area[]): Promise<Taken[]> {
    signal?.throwIfAborted();
    try {
      return await run(async (context) => {
        const ranges = parts.map((part) => rangeIn(context, part).load(properties));
        await syncValues(context, properties.includes("values") ? ranges : [], (at) => parts[at]);
        return ranges.map((range, index) => take(parts[index], range));
      });
    } catch (error) {
      const smaller = parts.length === 1 && sizeOf(parts[0]) > 1 ? halvesOf(parts[0]) : parts;
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || smaller.length === 1) throw error;
      const half = smaller.length >> 1;
      return [...(await read(smaller.slice(0, half))), ...(await read(smaller.slice(half)))];
    }
  }
  const requests = requestsOf(areas);
  const taken: Taken[] = [];
  for (const [done, parts] of requests.entries()) {
    onProgress?.(done, requests.length);
    taken.push(...(await read(parts)));
  }
  return taken;
}

export function blocks(areas: readonly Area[], withFormulas: boolean): Promise<Block[]> {
  return readInParts(areas, withFormulas ? [...VALUES, "formulas"] : VALUES, (part, range) => ({
    ...part,
    values: valuesOf(range),
    ...(withFormulas && { formulas: formulasOf(range) }),
  }));
}
