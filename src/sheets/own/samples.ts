/** What a start-your-own sheet and the pane's form begin with. US units. */
import type { HydraulicStructure } from "./hydraulic";

export const SAMPLES = {
  box: {
    ...{ length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, waterDepth: 0 },
    topOpenings: [{ count: 1, width: 24 }],
    wallOpenings: [{ count: 2, width: 36 }],
  },
  round: {
    diameter: 72,
    height: 16,
    top: 8,
    wall: 7,
    bottom: 8,
    fill: 1,
    waterDepth: 0,
    topOpenings: [{ count: 1, width: 30 }],
    extension: 6,
  },
  pipe: { od: 58, weight: 867, cover: 1, soil: 120, requiredFS: 1.25 },
  station: { volume: 25.85, weight: 153, base: 29.6, barrel: 25.6, depth: 7.13, buoyantSoil: 70, phi: 30 },
};

export const HYDRAULIC_SAMPLE: HydraulicStructure = {
  structure: 190000,
  containedWater: 20000,
  surcharge: 0,
  gravityWater: 10000,
  length: 60,
  heelHead: 40,
  toeHead: 10,
  water: 62.4,
  drainDistance: 10,
  drainEfficiency: 0.5,
  loadPosition: 35.5,
  requiredFS: 1.5,
};
