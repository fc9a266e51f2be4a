/** The pipe networks of a LandXML file as it states them. Surfaces and all else stream past. */
import { BadFile, decimal, quoted, requireRoom } from "../table";
import { visitXml, type Attributes } from "../xml";

/** A `Struct` or a `Pipe`. Sizes are in the file's own units. */
export interface Part {
  readonly name: string;
  readonly network: Network;
  description: string;
  /** The element, such as CircStruct or EggPipe. */
  shape?: string;
  diameter?: number;
  length?: number;
  width?: number;
  height?: number;
  thickness?: number;
  material?: string;
}

export interface Struct extends Part {
  readonly rim?: number;
  readonly sump?: number;
  readonly inverts: { readonly level: number; readonly pipe?: string }[];
}

export interface Pipe extends Part {
  /** The names of the structures at its start and end. */
  readonly ends: readonly (string | undefined)[];
}

export interface Network {
  readonly name: string;
}

export interface Networks {
  units?: Attributes;
  readonly networks: Network[];
  readonly structs: Struct[];
  readonly pipes: Pipe[];
}

const SIZED_STRUCT = /^(?:Circ|Rect)Struct$/;
const SHAPE = /^(?:(?:Circ|Rect|Inlet|Outlet)Struct|Connection|(?:Circ|Rect|Egg|Elli)Pipe|Channel)$/;

export const isSized = ({ shape = "" }: Part): boolean => SIZED_STRUCT.test(shape);

/** Some programs write the decimal comma of the machine that they run on. */
const numberIn = (text: string | undefined): number | undefined => decimal(text?.replace(",", "."));

/** A size of 0 means that it is not known. */
function sizeIn(text: string | undefined): number | undefined {
  const size = numberIn(text);
  return size !== undefined && size > 0 ? size : undefined;
}

function setShape(part: Part, shape: string, attributes: Attributes): void {
  const { diameter, length, width, span, height, thickness, material, desc } = attributes;
  // An inlet may also say how large it is.
  if (isSized(part)) return;
  part.shape = shape;
  part.diameter = sizeIn(diameter);
  part.length = sizeIn(length);
  part.width = sizeIn(width ?? span);
  part.height = sizeIn(height);
  part.thickness = sizeIn(thickness);
  part.material = material?.trim() || part.material;
  if (desc) part.description += ` ${desc}`;
}

export async function networksIn(pieces: AsyncIterable<string>): Promise<Networks> {
  const found: Networks = { networks: [], structs: [], pipes: [] };
  const { networks, structs, pipes } = found;
  let isInNetwork = false;
  const partOf = ({ name, desc = "", material }: Attributes, unnamed: string): Part => {
    requireRoom(structs.length + pipes.length + 1);
    const network = networks[networks.length - 1];
    return { name: name?.trim() || unnamed, network, description: desc, material: material?.trim() || undefined };
  };
  const openInNetwork = (name: string, attributes: Attributes, parent: string): void => {
    if (name === "Struct") {
      const [rim, sump] = [attributes.elevRim, attributes.elevSump].map(numberIn);
      structs.push({ ...partOf(attributes, `Structure ${structs.length + 1}`), rim, sump, inverts: [] });
    } else if (name === "Pipe") {
      const ends = [attributes.refStart?.trim(), attributes.refEnd?.trim()];
      pipes.push({ ...partOf(attributes, `Pipe ${pipes.length + 1}`), ends });
    } else if (name === "Invert" && parent === "Struct") {
      const level = numberIn(attributes.elev);
      if (level !== undefined) structs[structs.length - 1].inverts.push({ level, pipe: attributes.refPipe?.trim() });
    } else if ((parent === "Struct" || parent === "Pipe") && SHAPE.test(name)) {
      const parts = parent === "Struct" ? structs : pipes;
      setShape(parts[parts.length - 1], name, attributes);
    }
  };
  await visitXml(pieces, {
    open(name, attributes, parent) {
      if (parent === undefined) {
        if (name !== "LandXML") throw new BadFile(`is not LandXML, but other XML that starts with ${quoted(name)}`);
      } else if (name === "PipeNetwork") {
        isInNetwork = true;
        requireRoom(networks.push({ name: attributes.name?.trim() || `Network ${networks.length + 1}` }));
      } else if (parent === "Units" && (name === "Metric" || name === "Imperial")) {
        const { linearUnit, diameterUnit } = (found.units ??= attributes);
        if (attributes.linearUnit !== linearUnit || attributes.diameterUnit !== diameterUnit)
          throw new BadFile("states two sets of units; export each network by itself");
      } else if (isInNetwork) {
        openInNetwork(name, attributes, parent);
      }
    },
    close(name) {
      if (name === "PipeNetwork") isInNetwork = false;
    },
  });
  if (structs.length + pipes.length === 0)
    throw new BadFile("has no pipe network in it; export it again with the pipe networks ticked");
  return found;
}
