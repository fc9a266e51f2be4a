/** Seeded random designs, valid by construction, in the core's US units. */
import fc from "fast-check";

/** Values by the keys of a family's inputs. */
export type Design = Record<string, any>;

const SEED = 20260101;

/** In steps of a hundredth, which is how inputs come and which meets exact ties now and then. */
export const between = (low, high) =>
  fc.integer({ min: Math.round(low * 100), max: Math.round(high * 100) }).map((value) => value / 100);
export const often = (value, otherwise): fc.Arbitrary<any> => fc.oneof(fc.constant(value), otherwise);
/** From a flood to well below the base, as a share of the depth to it. */
export const waterShare = fc.oneof(fc.constantFrom(0, 1), between(-0.3, 1.4));

export const ground = {
  soil: between(105, 140),
  moistSoil: often(undefined, between(95, 105)),
  water: between(62, 65),
};
export const opening = fc.record({
  count: fc.integer({ min: 1, max: 2 }),
  width: between(6, 18),
  length: often(undefined, between(10, 20)),
});

const structure = (plan): fc.Arbitrary<Design> =>
  fc
    .record<Design>({
      ...plan,
      ...ground,
      height: between(4, 30),
      top: fc.oneof({ weight: 1, arbitrary: fc.constant(0) }, { weight: 4, arbitrary: between(4, 16) }),
      wall: between(4, 18),
      bottom: between(4, 24),
      fill: often(0, between(-3, 8)),
      concrete: between(110, 165),
      topOpenings: fc.array(opening, { maxLength: 1 }),
      wallOpenings: fc.array(opening, { maxLength: 2 }),
      extension: often(0, between(0, 30)),
      countLip: fc.boolean(),
      wedgeAngle: often(0, between(0, 30)),
      infill: often(0, between(0, 2)),
      slab: often(0, between(1, 30)),
      slabOverhang: often(0, between(0, 24)),
      extraWeight: often(0, between(0, 9000)),
      anchors: often(0, between(0, 20000)),
      contents: often(0, between(0, 2)),
      method: fc.constantFrom("NPCA", "USACE"),
      requiredFS: often(undefined, between(1, 2)),
      share: waterShare,
    })
    .map(({ share, ...s }) => {
      const fill = s.top === 0 ? Math.min(s.fill, 0) : s.fill;
      return {
        ...s,
        fill,
        topOpenings: s.top === 0 ? [] : s.topOpenings,
        wedgeAngle: s.method === "USACE" ? 0 : s.wedgeAngle,
        waterDepth: share * (fill + s.height + (s.top + s.bottom) / 12),
      };
    });

export const box = structure({ length: between(4, 40), width: between(4, 20) });
export const round = structure({ diameter: between(48, 180) });

export const culvert = fc
  .tuple(structure({ width: between(4, 20) }), fc.integer({ min: 1, max: 3 }), often(undefined, between(4, 12)))
  .map(([s, cells, innerWall]) => {
    const perFoot = { extraWeight: s.extraWeight / 10, anchors: s.anchors / 10 };
    return { ...s, ...perFoot, topOpenings: undefined, wallOpenings: undefined, cells, innerWall };
  });

export const pipe = fc
  .record({
    ...ground,
    od: between(8, 140),
    heft: between(0.02, 1.2),
    cover: often(0, between(0, 10)),
    requiredFS: between(1, 2.5),
    contents: often(0, between(0, 20)),
    method: fc.constantFrom("ACPA", "WM"),
    phi: between(15, 50),
    flatness: often(undefined, between(0.55, 0.9)),
    share: waterShare,
  })
  .map(({ heft, flatness, share, ...p }) => {
    const rise = flatness && flatness * p.od;
    const area = (Math.PI / 4 / 144) * p.od * (rise ?? p.od);
    return { ...p, weight: heft * area * p.water, waterDepth: share * (p.cover + p.od / 12), rise, area: rise && area };
  });

export const station = fc
  .record({
    barrel: between(20, 72),
    flange: often(0, between(0, 20)),
    depth: between(2, 30),
    weight: between(50, 2000),
    buoyantSoil: between(40, 80),
    phi: fc.oneof(fc.constantFrom(20, 30, 45, 48), between(20, 48)),
    Ku: often("Ka", between(0.2, 1)),
    shapeFactor: fc.oneof(fc.constantFrom("table", "depth"), between(1, 4.5)),
    water: ground.water,
    concrete: between(140, 160),
    requiredFS: between(1, 4),
  })
  .map(({ flange, ...s }) => ({
    ...s,
    base: s.barrel + flange,
    volume: (Math.PI / 4) * (s.barrel / 12) ** 2 * s.depth,
  }));

/** A base under a load that may close it, open its heel or lift it. */
export const base = fc
  .record({
    length: between(10, 120),
    heelHead: between(5, 60),
    toeShare: between(0, 1),
    water: ground.water,
    drainShare: often(undefined, between(0.02, 0.9)),
    drainEfficiency: between(0, 1),
    loadShare: between(0.6, 4),
    positionShare: between(0.35, 0.75),
  })
  .map(({ length, heelHead, toeShare, water, drainShare, drainEfficiency, loadShare, positionShare }) => ({
    length,
    heelHead,
    toeHead: toeShare * heelHead,
    water,
    drainDistance: drainShare && drainShare * length,
    drainEfficiency: drainShare && drainEfficiency,
    load: loadShare * water * heelHead * length,
    loadPosition: positionShare * length,
  }));

/** `test` holds for every design, the same ones on every run. */
export function holds(designs, test, numRuns = 500) {
  fc.assert(
    fc.property(...([designs].flat() as [fc.Arbitrary<unknown>]), (...values) => void test(...values)),
    { seed: SEED, numRuns }
  );
}

export const sample = <Value>(designs: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(designs, { seed: SEED, numRuns });

/** Numbers to a relative tolerance, and anything else exactly. */
export function expectClose(actual, expected, tolerance = 1e-9, scale = Math.max(1, Math.abs(expected))) {
  if (typeof expected !== "number" || typeof actual !== "number" || Math.abs(actual - expected) > tolerance * scale)
    expect(actual).toBe(expected);
  else expect(actual).not.toBeNaN();
}
