/** Making and filling a Structure quickly, for ranges of many thousand rows. There is no engineering here. */
import type { Structure } from "./inputs";

const NONE = [] as const;

/** A copy, with what it lacks left blank. Structures that are all made here compute several times faster. */
export function copyOfStructure(from: Partial<Structure>): Structure {
  return {
    shape: from.shape ?? "box",
    length: from.length ?? NaN,
    width: from.width ?? NaN,
    diameter: from.diameter ?? NaN,
    height: from.height ?? NaN,
    top: from.top ?? NaN,
    wall: from.wall ?? NaN,
    bottom: from.bottom ?? NaN,
    fill: from.fill ?? NaN,
    waterDepth: from.waterDepth ?? NaN,
    concrete: from.concrete ?? 0,
    soil: from.soil ?? 0,
    moistSoil: from.moistSoil,
    water: from.water ?? 0,
    topOpenings: from.topOpenings ?? NONE,
    wallOpenings: from.wallOpenings ?? NONE,
    extension: from.extension ?? 0,
    countLip: from.countLip ?? false,
    wedgeAngle: from.wedgeAngle ?? 0,
    infill: from.infill ?? 0,
    slab: from.slab ?? 0,
    slabOverhang: from.slabOverhang ?? 0,
    extraWeight: from.extraWeight ?? 0,
    anchors: from.anchors ?? 0,
    contents: from.contents ?? 0,
    method: from.method,
    requiredFS: from.requiredFS,
    structureWeight: from.structureWeight,
    coneHeight: from.coneHeight ?? 0,
    neckDiameter: from.neckDiameter ?? 0,
    neckHeight: from.neckHeight ?? 0,
    cells: from.cells ?? 1,
    innerWall: from.innerWall,
    shellDensity: from.shellDensity,
    collarWidth: from.collarWidth ?? 0,
    collarHeight: from.collarHeight ?? 0,
    baseLength: from.baseLength ?? 0,
    baseWidth: from.baseWidth ?? 0,
    slabLength: from.slabLength ?? 0,
    slabWidth: from.slabWidth ?? 0,
    wallFriction: from.wallFriction,
    earthPressure: from.earthPressure ?? 0,
    adhesion: from.adhesion ?? 0,
    designCode: from.designCode,
    weightFactor: from.weightFactor,
    upliftFactor: from.upliftFactor,
    backfilled: from.backfilled ?? true,
    leaveOut: from.leaveOut,
    material: from.material,
    outsideLength: from.outsideLength,
    outsideWidth: from.outsideWidth,
    outsideDiameter: from.outsideDiameter,
    outsideHeight: from.outsideHeight,
    rim: from.rim,
    gradeLevel: from.gradeLevel,
    invert: from.invert,
    depth: from.depth,
    floorLevel: from.floorLevel,
    sumpDepth: from.sumpDepth,
    groundwaterLevel: from.groundwaterLevel,
    isWaterAtTop: from.isWaterAtTop ?? false,
    isTopUnstated: from.isTopUnstated ?? false,
    isHeightStated: from.isHeightStated ?? false,
  } satisfies Record<keyof Structure, unknown> & Structure;
}

/** A store by a computed key takes as long as the whole check, so the usual inputs are stored by name. */
export function storeInStructure(s: Structure, key: string, value: unknown): void {
  const size = value as number;
  switch (key) {
    case "length":
      s.length = size;
      break;
    case "width":
      s.width = size;
      break;
    case "diameter":
      s.diameter = size;
      break;
    case "height":
      s.height = size;
      break;
    case "top":
      s.top = size;
      break;
    case "wall":
      s.wall = size;
      break;
    case "bottom":
      s.bottom = size;
      break;
    case "fill":
      s.fill = size;
      break;
    case "waterDepth":
      s.waterDepth = size;
      break;
    case "rim":
      s.rim = size;
      break;
    case "invert":
      s.invert = size;
      break;
    case "depth":
      s.depth = size;
      break;
    case "floorLevel":
      s.floorLevel = size;
      break;
    default:
      Reflect.set(s, key, value);
  }
}
