/** Seeded statements of cases by names: with the options for how things are built, and in any terms. */
import fc from "fast-check";
import { between, box, ground, often, opening, pipe, round, station, waterShare, type Design } from "./designs";

/** Options that may be left out: each is there in about one design of `odds`. */
const rarely = (arbitrary, odds = 3): fc.Arbitrary<any> =>
  fc.oneof({ weight: odds - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const defined = (values: Design): Design =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

const anyCode = rarely(
  fc.oneof(
    fc.constantFrom("Eurocode 7", "Eurocode 7 UK", "ASCE 7").map((designCode) => ({ designCode })),
    fc.record({ weightFactor: between(0.6, 1), upliftFactor: rarely(between(1, 1.5), 2) })
  )
);
const underAnyCode = (designs: fc.Arbitrary<Design>) =>
  fc
    .tuple(designs, anyCode)
    .map(([design, code]) => defined({ ...design, ...(code && { ...code, requiredFS: undefined }) }));

const FORCES = ["top", "shelf soil", "infill", "contents", "extra weight", "anchors", "friction"];

/** Now and then with some forces left out. A top cannot be taken from a structure's maker's weight. */
const leavingOut = (designs: fc.Arbitrary<Design>) =>
  fc.tuple(designs, rarely(fc.subarray(FORCES, { minLength: 1, maxLength: 3 }), 4)).map(([design, forces = []]) => {
    const words = forces.filter((word) => word !== "top" || !(design.structureWeight && design.top));
    return defined({ ...design, leaveOut: words.join(", ") || undefined });
  });

/** A structure by its inside sizes and depths, with any of the options for how it is built. */
export const asBuilt = (plain: fc.Arbitrary<Design>) =>
  fc
    .record({
      s: plain,
      cone: rarely(fc.tuple(between(0, 0.3), between(0, 0.15), between(0.55, 1)), 2),
      base: rarely(fc.tuple(between(0, 4), between(0, 4))),
      slab: rarely(fc.tuple(between(0, 3), between(0, 3))),
      friction: rarely(fc.record({ wallFriction: between(0.2, 0.5), earthPressure: between(0.25, 0.6) })),
      adhesion: rarely(between(0, 600), 5),
      method: fc.constantFrom(undefined, "NPCA", "USACE", "total"),
      code: anyCode,
      shell: rarely(
        fc.oneof(
          fc.record({ structureWeight: between(500, 9000) }),
          fc.constant({ material: "HDPE" }),
          fc.record({ shellDensity: fc.oneof(fc.constantFrom(59, 490), between(55, 200)) })
        )
      ),
      collar: rarely(fc.tuple(often(0, between(1, 30)), between(3, 24)), 4),
      backfilled: rarely(fc.constant(false), 5),
    })
    .map(({ s, cone, base, slab, friction, adhesion, method, code, shell, collar, backfilled }) => {
      if (collar)
        [s, base] = [{ ...s, extension: undefined, collarWidth: collar[0], collarHeight: collar[1] }, undefined];
      const outside = s.diameter
        ? new Array(2).fill((s.diameter + 2 * s.wall) / 12)
        : [s.length + s.wall / 6, s.width + s.wall / 6];
      const baseSides = outside.map((side, at) => side + (base?.[at] ?? (s.extension ?? s.collarWidth) / 6));
      const slides = method !== "USACE" && (friction || adhesion);
      const barrel = s.height * (cone && s.diameter ? 1 - cone[0] - cone[1] : 1);
      return defined({
        ...s,
        ...shell,
        ...(cone &&
          s.diameter && {
            coneHeight: cone[0] * s.height,
            neckHeight: cone[1] * s.height,
            neckDiameter: cone[2] * s.diameter,
          }),
        ...(base && { extension: undefined, baseLength: baseSides[0], baseWidth: baseSides[1] }),
        ...(slab &&
          s.slab > 0 && {
            slabOverhang: undefined,
            slabLength: baseSides[0] + slab[0],
            slabWidth: baseSides[1] + slab[1],
          }),
        ...(slides && { ...friction, adhesion }),
        ...(code && { ...code, requiredFS: undefined }),
        infill: Math.min(s.infill, barrel / 2),
        contents: Math.min(s.contents, barrel / 2),
        wedgeAngle: slides || method === "USACE" ? 0 : s.wedgeAngle,
        method,
        backfilled,
      });
    });

/** The same structure in other terms. `rim` is "grade" for a rim at grade over the fill, or "top" for one on the roof. */
export function restated(s, { datum, height, rim, isOutside, hasWaterLevel, sump = 0 }) {
  const onRoof = rim === "top" && s.fill !== 0;
  const rimLevel = onRoof ? datum - s.fill : datum;
  const floor = datum - s.fill - s.top / 12 - s.height;
  const sumpDepth = Math.min(sump, (rimLevel - floor) / 2);
  const tops = onRoof ? { rim: rimLevel, gradeLevel: datum, fill: undefined } : { rim: datum };
  const heights = {
    inside: { height: s.height },
    outside: { outsideHeight: s.height + (s.top + s.bottom) / 12 },
    invert: { invert: floor + sumpDepth, sumpDepth },
    floor: { floorLevel: floor },
    depth: { depth: rimLevel - floor - sumpDepth, sumpDepth },
  };
  const outside = s.diameter
    ? { diameter: undefined, outsideDiameter: s.diameter + 2 * s.wall }
    : { length: undefined, width: undefined, outsideLength: s.length + s.wall / 6, outsideWidth: s.width + s.wall / 6 };
  // A rim at grade cannot be below the floor of a structure that stands high above it.
  const way = floor > rimLevel - 0.1 ? "inside" : height;
  return defined({
    ...s,
    height: undefined,
    ...tops,
    ...heights[way],
    ...(isOutside && outside),
    ...(hasWaterLevel && { waterDepth: undefined, groundwaterLevel: datum - s.waterDepth }),
  });
}

export const terms = fc.record({
  datum: between(-50, 5000),
  height: fc.constantFrom("inside", "outside", "invert", "floor", "depth"),
  rim: fc.constantFrom("grade", "top"),
  isOutside: fc.boolean(),
  hasWaterLevel: fc.boolean(),
  sump: often(0, between(0, 2)),
});

const inAnyTerms = (structures: fc.Arbitrary<Design>) =>
  fc
    .tuple(structures, rarely(terms, 2), rarely(fc.constant("top"), 8))
    .map(([s, way, top]) =>
      defined({ ...(way ? restated(s, way) : s), ...(top && { waterDepth: top, groundwaterLevel: undefined }) })
    );

const pipeInAnyTerms = fc
  .record({
    p: pipe,
    pipeAnchors: rarely(between(0, 600)),
    stage: rarely(fc.oneof(fc.constant({ backfilled: false }), fc.record({ flowableFill: between(90, 135) }))),
    bore: rarely(fc.record({ share: between(0.13, 0.2), material: fc.constantFrom(undefined, "RCP", "PVC") })),
    shellDensity: rarely(between(55, 160)),
    letter: rarely(fc.constantFrom("A", "B", "C"), 8),
    blocks: rarely(fc.record({ blockWeight: between(50, 6000), blockSpacing: often(0, between(2, 30)) })),
    method: rarely(fc.constant("overall"), 5),
    isUnplaced: fc.boolean(),
    datum: rarely(between(-50, 5000)),
  })
  .map(({ p, pipeAnchors, stage, bore, shellDensity, letter, blocks, method = p.method, isUnplaced, datum }) => {
    const pipeWall: any = bore && p.area === undefined ? bore.share * p.od : undefined;
    const depth = p.cover + (p.od - pipeWall) / 12;
    const levels = datum !== undefined && {
      cover: undefined,
      waterDepth: undefined,
      gradeLevel: datum,
      invert: datum - depth,
      groundwaterLevel: datum - p.waterDepth,
      // Beside a depth, either level gives the datum.
      ...(isUnplaced && { depth, [datum < 1000 ? "invert" : "gradeLevel"]: undefined }),
    };
    const byBore = {
      od: undefined,
      weight: undefined,
      insideDiameter: p.od - 2 * pipeWall,
      pipeWall,
      material: bore?.material,
      shellDensity,
    };
    const isLettered = letter && !pipeWall && p.area === undefined && p.od > 15;
    return defined({
      ...p,
      ...stage,
      ...blocks,
      pipeAnchors,
      method,
      ...(isLettered && { weight: undefined, pipeWall: letter }),
      ...(isLettered && isUnplaced && { od: undefined, insideDiameter: p.od }),
      ...(pipeWall && { ...byBore, ...levels }),
      ...(stage && isUnplaced && !(pipeWall && levels) && { cover: undefined, soil: undefined }),
    });
  });

export const tank = fc
  .record({
    ...ground,
    outsideDiameter: between(36, 144),
    slenderness: between(1, 5),
    structureWeight: between(200, 3000),
    fill: often(0, between(0, 8)),
    heads: fc.constantFrom(undefined, "flat", "dished", "hemispherical"),
    topOpenings: fc.array(opening, { maxLength: 1 }),
    slabShare: often(0, between(0, 1)),
    deadmen: rarely(fc.record({ deadmanWidth: between(6, 36), deadmanLength: rarely(between(4, 30)) }), 2),
    deadmanHeight: between(6, 24),
    straps: rarely(fc.integer({ min: 1, max: 8 })),
    extraWeight: often(0, between(0, 2000)),
    anchors: often(0, between(0, 20000)),
    backfilled: rarely(fc.constant(false), 5),
    requiredFS: rarely(between(1, 2)),
    share: waterShare,
  })
  .map(({ slenderness, slabShare, deadmen, share, ...t }) =>
    defined({
      ...t,
      ...deadmen,
      outsideLength: (slenderness * t.outsideDiameter) / 12,
      gradeSlab: slabShare * t.fill < 0.25 ? 0 : 12 * slabShare * t.fill,
      waterDepth: share * (t.fill + t.outsideDiameter / 12),
    })
  );

const tankInAnyTerms = fc.tuple(tank, rarely(between(-50, 5000)), fc.boolean()).map(([t, datum, hasRim]) =>
  datum === undefined
    ? t
    : defined({
        ...t,
        ...(hasRim && t.fill > 0 && { rim: datum - t.fill, fill: undefined }),
        gradeLevel: datum,
        waterDepth: undefined,
        groundwaterLevel: datum - t.waterDepth,
      })
);

/** A box without its length, and without all that only a whole structure can have. */
export const culvert = fc
  .tuple(asBuilt(box), often(undefined, fc.integer({ min: 1, max: 3 })), rarely(between(4, 12)))
  .map(([s, cells, innerWall]) => {
    const kept = Object.entries(s).filter(([key]) => !/^length|Openings|^(base|slab)(Length|Width)|^collar/.test(key));
    const forces = ["extraWeight", "anchors", "structureWeight"].map((key) => [key, s[key] && s[key] / 10]);
    return defined({ ...Object.fromEntries([...kept, ...forces]), cells, innerWall });
  });

/** As a box is restated; or placed by its invert, with its height beside that. */
const culvertInAnyTerms = fc.tuple(culvert, rarely(terms, 2), rarely(fc.constant(true))).map(([s, way, isPlaced]) => {
  if (!way) return s;
  const { cells = 1, innerWall = s.wall } = s;
  const floor = way.datum - s.fill - s.top / 12 - s.height;
  const placed = isPlaced && { fill: undefined, rim: undefined, gradeLevel: way.datum, invert: floor };
  const height = isPlaced && way.height !== "outside" ? "inside" : way.height;
  return defined({
    ...restated(s, { ...way, height, isOutside: false }),
    ...placed,
    ...(way.isOutside && {
      width: undefined,
      outsideWidth: cells * s.width + ((cells - 1) * innerWall + 2 * s.wall) / 12,
    }),
  });
});

const stationAtAnyStage = fc
  .tuple(station, rarely(fc.constant(false), 5))
  .map(([s, backfilled]) => defined({ ...s, backfilled }));

/** Whole statements for each family of the registry, with every option and in any terms. */
export const statements: Record<string, fc.Arbitrary<Design>> = {
  box: leavingOut(inAnyTerms(asBuilt(box))),
  round: leavingOut(inAnyTerms(asBuilt(round))),
  pipe: leavingOut(underAnyCode(pipeInAnyTerms)),
  station: leavingOut(underAnyCode(stationAtAnyStage)),
  "box culvert": leavingOut(culvertInAnyTerms),
  "horizontal tank": leavingOut(underAnyCode(tankInAnyTerms)),
};
