/** The attributes of GeoJSON's features (RFC 7946), or of Esri's JSON. Points, lines and areas are separate tables. */
import { BadFile, counted, cutOff, requireRoom, type Table, type Value } from "./table";
import { wholeOf, type Text } from "./text";

type Members = Readonly<Record<string, unknown>>;

const hasMembers = (value: unknown): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const isOpen = text.split("{").length > text.split("}").length;
    throw isOpen ? cutOff() : new BadFile("is damaged JSON; export it again");
  }
}

function featuresIn(file: unknown): Members[] {
  const features = hasMembers(file) && (file.type === "Feature" ? [file] : file.features);
  if (!Array.isArray(features) || !features.every(hasMembers))
    throw new BadFile("is JSON, but not GeoJSON; give the list as GeoJSON, CSV or .xlsx");
  const { exceededTransferLimit, properties } = file as Members;
  if (exceededTransferLimit || (hasMembers(properties) && properties.exceededTransferLimit))
    throw new BadFile("holds only the first of the features that its server has; download the whole layer");
  if (features.length === 0) throw new BadFile("has no features in it");
  return features;
}

function layerOf({ geometry }: Members): string {
  const type = hasMembers(geometry) && typeof geometry.type === "string" ? geometry.type : "";
  return /LineString/.test(type) ? "Lines" : /Polygon/.test(type) ? "Areas" : type === "" ? "" : "Points";
}

/** A list or an object must not pass for a blank, which would take the default. */
function cellOf(value: unknown): Value {
  if (typeof value === "string") return value.trim() || null;
  if (typeof value === "boolean" || Number.isFinite(value)) return value as number | boolean;
  return value === null ? null : "(not one value)";
}

function rowsOf(features: readonly Members[]): Value[][] {
  const columns = new Map<string, number>();
  const rows = features.map((feature) => {
    const attributes = feature.properties ?? feature.attributes;
    const cells: Value[] = [];
    for (const [name, value] of Object.entries(hasMembers(attributes) ? attributes : {})) {
      if (!columns.has(name)) requireRoom(features.length + 1, columns.set(name, columns.size).size);
      cells[columns.get(name) as number] = cellOf(value);
    }
    return cells;
  });
  const headings = [...columns.keys()];
  return [headings, ...rows.map((cells) => headings.map((_, column) => cells[column] ?? null))];
}

export async function readGeoJson(text: Text): Promise<Table[]> {
  const features = featuresIn(parsed(await wholeOf(text)));
  // One without a place is taken to be like the rest.
  const usual = features.map(layerOf).find(Boolean) ?? "Points";
  const layers = new Map<string, Members[]>();
  for (const feature of features) {
    const name = layerOf(feature) || usual;
    if (!layers.get(name)?.push(feature)) layers.set(name, [feature]);
  }
  const notes = [
    `GeoJSON, with ${counted(features.length, "feature")}. Only their attributes are read.`,
    ...text.notes,
  ];
  const tables = [...layers].map(([name, some]): Table => ({ kind: "list", name, rows: rowsOf(some), notes }));
  if (tables.every(({ rows }) => rows[0].length === 0))
    throw new BadFile("has features, but no attributes; export it again with its fields");
  return tables;
}
