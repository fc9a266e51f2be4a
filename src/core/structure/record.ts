/** Making and filling a Structure quickly, for ranges of many thousand rows. There is no engineering here. */
import type { Structure } from "./inputs";

const NONE = [] as const;

/** Structures that all have this one shape compute several times faster. */
export function blankStructure(): Structure {
  return {
    shape: "box",
    length: NaN,
    width: NaN,
    diameter: NaN,
    height: NaN,
    top: NaN,
    wall: NaN,
    bottom: NaN,
    fill: NaN,
    waterDepth: NaN,
    concrete: NaN,
    soil: NaN,
    moistSoil: undefined,
    water: NaN,
    topOpenings: NONE,
    wallOpenings: NONE,
    extension: NaN,
    countLip: false,
    wedgeAngle: NaN,
    infill: NaN,
    slab: NaN,
    slabOverhang: NaN,
    extraWeight: NaN,
    anchors: NaN,
    contents: NaN,
    method: undefined,
    requiredFS: undefined,
    structureWeight: undefined,
    coneHeight: 0,
    neckDiameter: 0,
    neckHeight: 0,
    cells: 1,
    innerWall: undefined,
    shellDensity: undefined,
    collarWidth: 0,
    collarHeight: 0,
    baseLength: 0,
    baseWidth: 0,
    slabLength: 0,
    slabWidth: 0,
    wallFriction: undefined,
    earthPressure: 0,
    adhesion: 0,
    designCode: undefined,
    weightFactor: undefined,
    upliftFactor: undefined,
    backfilled: true,
    leaveOut: undefined,
    material: undefined,
    outsideLength: undefined,
    outsideWidth: undefined,
    outsideDiameter: undefined,
    outsideHeight: undefined,
    rim: undefined,
    gradeLevel: undefined,
    invert: undefined,
    depth: undefined,
    floorLevel: undefined,
    sumpDepth: undefined,
    groundwaterLevel: undefined,
    isWaterAtTop: false,
    isTopUnstated: false,
    isHeightStated: false,
  };
}

/** A store by a computed key takes as long as the whole check, so the fixed arguments are stored by name. */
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
    default:
      Reflect.set(s, key, value);
  }
}
