/** LandXML 1.x and 2.0, and Inframodel: a row for each structure, and for each pipe end that meets a rim. */
import { networkRows, tidied, type Item } from "../network-table";
import { counted, type Table } from "../table";
import type { Text } from "../text";
import { isSized, networksIn, type Network, type Networks, type Part, type Pipe, type Struct } from "./network";
import { levelsOf, materialOf, whyNoStructure } from "./parts";
import { scalesOf, type Scales } from "./units";

const TOO_THICK = "The file's wall thickness is too great to be in the file's unit.";

function grouped<Each>(entries: Iterable<readonly [string | undefined, Each]>): Map<string | undefined, Each[]> {
  const groups = new Map<string | undefined, Each[]>();
  for (const [key, each] of entries) {
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}

/** Finds parts by name. Networks may repeat a name, and a pipe may end in another network. */
class Index<Each extends Part> {
  private readonly byName: Map<string | undefined, Each[]>;
  private readonly byNetwork = new Map<Network, Map<string | undefined, Each[]>>();
  private readonly ids = new Map<Each, string>();

  constructor(parts: readonly Each[]) {
    this.byName = grouped(parts.map((part) => [part.name, part]));
    for (const part of parts) {
      const { name, network } = part;
      const own = this.byNetwork.get(network) ?? new Map<string | undefined, Each[]>();
      this.byNetwork.set(network, own);
      if (!own.get(name)?.push(part)) own.set(name, [part]);
    }
    for (const [{ name: network }, own] of this.byNetwork) {
      for (const [name, twins] of own) {
        const id = twins.length === this.byName.get(name)?.length ? `${name}` : `${name} (${network})`;
        twins.forEach((part, at) => this.ids.set(part, at === 0 ? id : `${id} (${at + 1})`));
      }
    }
  }

  /** Undefined where the name could mean either of two. */
  find(name: string | undefined, network: Network): Each | undefined {
    const found = this.byNetwork.get(network)?.get(name) ?? this.byName.get(name);
    return found?.length === 1 ? found[0] : undefined;
  }

  idOf(part: Each): string {
    return this.ids.get(part) as string;
  }
}

interface Context {
  readonly scales: Scales;
  readonly structs: Index<Struct>;
  readonly pipes: Index<Pipe>;
  readonly pipesAt: ReadonlyMap<Struct, ReadonlySet<Pipe>>;
  readonly mayLackShape: boolean;
}

function contextOf(file: Networks): Context {
  const [structs, pipes] = [new Index(file.structs), new Index(file.pipes)];
  const pipesAt = new Map(file.structs.map((struct) => [struct, new Set<Pipe>()]));
  const join = (struct?: Struct, pipe?: Pipe): unknown => struct && pipe && pipesAt.get(struct)?.add(pipe);
  for (const struct of file.structs)
    struct.inverts.forEach(({ pipe }) => join(struct, pipes.find(pipe, struct.network)));
  for (const pipe of file.pipes) pipe.ends.forEach((end) => join(structs.find(end, pipe.network), pipe));
  return { scales: scalesOf(file), structs, pipes, pipesAt, mayLackShape: !file.structs.some(isSized) };
}

/** Each round pipe at its outside diameter, or at its bore where its wall is not known: "2@23; 16". */
function openingsOf(pipes: Iterable<Pipe>, scales: Scales): string | undefined {
  const sizes = [...pipes].flatMap((pipe) => {
    const bore = scales.diameter(pipe.diameter);
    const wall = scales.isTooThick(pipe) ? 0 : (scales.thickness(pipe.thickness) ?? 0);
    return bore === undefined ? [] : [String(tidied(bore + 2 * wall))];
  });
  const groups = [...grouped(sizes.map((size) => [size, size]))];
  return groups.map(([size, { length }]) => `${length}@${size}`).join("; ") || undefined;
}

function structureItem(struct: Struct, { scales, structs, pipesAt, mayLackShape }: Context): Item {
  const id = structs.idOf(struct);
  const reason = whyNoStructure(struct, mayLackShape) ?? (scales.isTooThick(struct) ? TOO_THICK : undefined);
  if (reason) return { id, reason };
  return {
    id,
    type: struct.shape === undefined ? "manhole" : struct.shape === "CircStruct" ? "round" : "box",
    ...levelsOf(struct, scales),
    diameter: scales.diameter(struct.diameter),
    length: scales.side(struct.length),
    width: scales.side(struct.width),
    wall: scales.thickness(struct.thickness),
    openings: openingsOf(pipesAt.get(struct) ?? [], scales),
    material: materialOf(struct, false),
  };
}

function whyNoPipe(pipe: Pipe, scales: Scales): string | undefined {
  if (pipe.shape && pipe.shape !== "CircPipe") return "The pipe is not round.";
  if (pipe.diameter === undefined) return "The file gives the pipe no diameter.";
  return scales.isTooThick(pipe) ? TOO_THICK : undefined;
}

function pipeItems(pipe: Pipe, { scales, structs, pipes, mayLackShape }: Context): Item[] {
  const id = pipes.idOf(pipe);
  const reason = whyNoPipe(pipe, scales);
  if (reason) return [{ id, reason }];
  const ends = [...new Set(pipe.ends)].flatMap((name): Item[] => {
    const struct = structs.find(name, pipe.network);
    const grade = struct && levelsOf(struct, scales).rim;
    if (!struct || grade === undefined) return [];
    const end = `${id} at ${structs.idOf(struct)}`;
    const invert = scales.level(struct.inverts.find((each) => each.pipe === pipe.name)?.level);
    if (invert === undefined) return [{ id: end, reason: "The file gives the pipe no invert at this end." }];
    const diameter = scales.diameter(pipe.diameter) as number;
    const pipeWall = scales.thickness(pipe.thickness);
    const crown = invert + (diameter + (pipeWall ?? 0)) / (scales.isMetric ? 1000 : 12);
    if (tidied(crown) >= grade && whyNoStructure(struct, mayLackShape))
      return [{ id: end, reason: "The file gives no ground over the pipe at this end." }];
    return [{ id: end, type: "pipe", grade, invert, diameter, pipeWall, material: materialOf(pipe, true) }];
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
      ? ["Each round pipe is a wall opening, and is checked where it meets a rim, but not between its ends."]
      : []),
  ];
  return { rows: networkRows(items, context.scales.isMetric), notes: [...notes, ...text.notes], isNetwork: true };
}
