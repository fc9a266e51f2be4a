/** Where a form starts. US units. */

export const BOX_SAMPLES = [
  {
    label: "Box",
    // The NPCA paper's vault.
    stated: {
      length: 10,
      width: 8,
      height: 12,
      top: 8,
      wall: 8,
      bottom: 8,
      fill: 1,
      waterDepth: 0,
      topOpenings: [{ count: 1, width: 24 }],
      wallOpenings: [{ count: 2, width: 36 }],
    },
  },
];

export const ROUND_SAMPLES = [
  {
    label: "Round",
    stated: {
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
  },
  {
    label: "Manhole",
    // The frame and cover stand on the neck, in place of a top slab.
    stated: {
      diameter: 48,
      rim: 104.5,
      invert: 90.2,
      top: 0,
      wall: 5,
      bottom: 8,
      groundwaterLevel: 102,
      coneHeight: 3,
      neckDiameter: 24,
      neckHeight: 1,
      extraWeight: 400,
    },
  },
];
