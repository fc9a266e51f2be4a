/** LandXML 1.x and 2.0, and Inframodel: a row for each structure, and for each pipe end that meets a rim. */
import { networkRows, tidied, type Item } from "../network-table";
import { counted, type Table } from "../table";
import type { Text } from "../text";
import { isSized, networksIn, type Networks, type Pipe, type Struct } from "./network";
import { Names } from "./names";
import { openingsOf } from "./openings";
import { levelsOf, whyNoStructure, wordsOf } from "./parts";
import { scalesOf, type Scales } from "./units";

const TOO_THICK = "The file's wall thickness is too great to be in the file's unit.";

interface Context {
  readonly scales: Scales;
  readonly structs: Names<Struct>;
  readonly pipes: Names<Pipe>;
  readonly pipesAt: ReadonlyMap<Struct, ReadonlySet<Pipe>>;
  readonly mayLackShape: boolean;
}

function contextOf(file: Networks): Context {
  const [structs, pipes] = [new Names(file.structs), new Names(file.pipes)];
  const pipesAt = new Map(file.structs.map((struct) => [struct, new Set<Pipe>()]));
  const join = (struct?: Struct, pipe?: Pipe): unknown => struct && pipe && pipesAt.get(struct)?.add(pipe);
  for (const struct of file.structs)
    struct.inverts.forEach(({ pipe }) => join(struct, pipes.find(pipe, struct.network)));
  for (const pipe of file.pipes) pipe.ends.forEach((end) => join(structs.find(end, pipe.network), pipe));
  return { scales: scalesOf(file), structs, pipes, pipesAt, mayLackShape: !file.structs.some(isSized) };
}

function structureItem(struct: Struct, { scales, structs, pipesAt, mayLackShape }: Context): Item {
  const id = structs.idOf(struct);
  const reason = whyNoStructure(struct, mayLackShape) ?? (scales.isTooThick(struct) ? TOO_THICK : undefined);
  if (reason) return { id, reason };
  const item: Item = {
    id,
    type: struct.shape === undefined ? "manhole" : struct.shape === "CircStruct" ? "round" : "box",
    ...levelsOf(struct, scales),
    diameter: scales.diameter(struct.diameter),
    length: scales.side(struct.length),
    width: scales.side(struct.width),
    wall: scales.thickness(struct.thickness),
    ...wordsOf(struct, false),
  };
  return { ...item, ...openingsOf(item, pipesAt.get(struct) ?? [], scales) };
}

/** Its type and sizes, with the height from its invert to its top in ft or m; or why it cannot be checked. */
function sectionOf(pipe: Pipe, scales: Scales): { sizes: Partial<Item>; rise: number } | string {
  const [wall, perLarge] = [scales.thickness(pipe.thickness), scales.isMetric ? 1000 : 12];
  if (pipe.shape === "RectPipe") {
    const cell = scales.cell(pipe);
    if (!cell)
      return "The file gives the rectangular pipe no width and height that are a culvert's in just one of its units.";
    if (wall === undefined) return "The file gives the rectangular pipe no thickness.";
    const sizes = { type: "box culvert", ...cell, wall, top: wall, bottom: wall } as const;
    return scales.isTooThick(pipe) ? TOO_THICK : { sizes, rise: cell.height + wall / perLarge };
  }
  if (pipe.shape && pipe.shape !== "CircPipe") return "The pipe is neither round nor rectangular.";
  const diameter = scales.diameter(pipe.diameter);
  if (diameter === undefined) return "The file gives the pipe no diameter.";
  const sizes = { type: "pipe", diameter, pipeWall: wall } as const;
  return scales.isTooThick(pipe) ? TOO_THICK : { sizes, rise: (diameter + (wall ?? 0)) / perLarge };
}

function pipeItems(pipe: Pipe, { scales, structs, pipes, mayLackShape }: Context): Item[] {
  const [id, section] = [pipes.idOf(pipe), sectionOf(pipe, scales)];
  if (typeof section === "string") return [{ id, reason: section }];
  const ends = [...new Set(pipe.ends)].flatMap((name): Item[] => {
    const struct = structs.find(name, pipe.network);
    const grade = struct && levelsOf(struct, scales).rim;
    if (!struct || grade === undefined) return [];
    const end = `${id} at ${structs.idOf(struct)}`;
    const invert = scales.level(struct.inverts.find((each) => each.pipe === pipe.name)?.level);
    if (invert === undefined) return [{ id: end, reason: "The file gives the pipe no invert at this end." }];
    if (tidied(invert + section.rise) >= grade && whyNoStructure(struct, mayLackShape))
      return [{ id: end, reason: "The file gives no ground over the pipe at this end." }];
    return [{ id: end, ...section.sizes, grade, invert, ...wordsOf(pipe, true) }];
  });
  return ends.length > 0
    ? ends
    : [{ id, reason: "Neither end meets a structure with a rim, so its cover is not known." }];
}

export async function readLandXml(text: Text): Promise<Table> {
  const file = await networksIn(text.pieces);
  const context = contextOf(file);
  const { networks, structs, pipes } = file;
  const items = [
    ...structs.map((struct) => structureItem(struct, context)),
    ...pipes.flatMap((pipe) => pipeItems(pipe, context)),
  ];
  const notes = [
    `LandXML, with ${counted(structs.length, "structure")} and ${counted(pipes.length, "pipe")} in ${counted(networks.length, "network")}.`,
    context.scales.note,
    "A floor is the lower of the sump and the lowest invert.",
    ...(pipes.length > 0
      ? [
          "Each pipe is a wall opening. A round or rectangular one is checked where it meets a rim, but not between its ends.",
        ]
      : []),
  ];
  return { rows: networkRows(items, context.scales.isMetric), notes: [...notes, ...text.notes], kind: "network" };
}
