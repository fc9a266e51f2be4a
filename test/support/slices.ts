/** The forces found by adding up thin slices, with none of the core's equations. US units. */
const SLICES = 1500;

/** Of `perFoot` from `top` to `bottom`, split at each of `breaks` so that no slice straddles a change. */
function integral(perFoot, top, bottom, breaks) {
  const edges = [top, ...breaks.filter((z) => z > top && z < bottom).sort((a, b) => a - b), bottom];
  let total = 0;
  edges.slice(1).forEach((to, at) => {
    const dz = (to - edges[at]) / SLICES;
    for (let slice = 0.5; slice < SLICES; slice++) total += perFoot(edges[at] + slice * dz) * dz;
  });
  return bottom > top ? total : 0;
}

const openingArea = (openings = []) =>
  openings.reduce(
    (sum, { count, width, length }) => sum + (count * width * (length ?? (Math.PI / 4) * width)) / 144,
    0
  );

/** Effective unit weight of the soil at a depth. */
const soilAt = ({ soil = 120, moistSoil = soil, water = 62.4, backfilled = true, waterDepth }, z) =>
  z < 0 || !backfilled ? 0 : z < waterDepth ? moistSoil : soil - water;

/** Down less up, with the ledge's concrete counted and no wedge, and the friction within that. */
export function structureBySlices(s) {
  const { concrete = 150, water = 62.4, coneHeight = 0, neckHeight = 0, extension = 0, slab = 0, slabOverhang = 0 } = s;
  const [roof, floor] = [s.fill + s.top / 12, s.fill + s.top / 12 + s.height];
  const [foot, base] = [roof + neckHeight + coneHeight, floor + s.bottom / 12];
  const { collarWidth = 0 } = s;
  const ledgeTop = collarWidth ? base - s.collarHeight / 12 : floor;
  const hasCone = foot > roof;
  const bore = (z) =>
    !hasCone || z >= foot
      ? s.diameter
      : s.diameter + (s.neckDiameter - s.diameter) * Math.min((foot - z) / coneHeight, 1);
  /** Area and perimeter at `reach` inches beyond the inside face. */
  const rectangle = (a, b) => [a * b, 2 * (a + b)];
  const plan = (reach, z = floor) => {
    if (!s.diameter) return rectangle(s.length + reach / 6, s.width + reach / 6);
    const across = (bore(z) + 2 * reach) / 12;
    return [(Math.PI / 4) * across ** 2, Math.PI * across];
  };
  const ledge = s.baseLength ? rectangle(s.baseLength, s.baseWidth) : plan(s.wall + extension + collarWidth);
  const around = s.baseLength
    ? rectangle(s.baseLength + slabOverhang / 6, s.baseWidth + slabOverhang / 6)
    : plan(s.wall + extension + collarWidth + slabOverhang);
  const footprint = slab === 0 ? ledge : s.slabLength ? rectangle(s.slabLength, s.slabWidth) : around;
  const shaft = openingArea(s.topOpenings);
  const ownConcrete = s.shellDensity ?? (s.structureWeight === undefined && !s.material ? concrete : 0);

  const perFoot = (z) => {
    const solid = z < s.fill ? 0 : z < ledgeTop ? plan(s.wall, z)[0] : z < base ? ledge[0] : footprint[0];
    // A shaft through the fill is dry, and holds no soil. In an open excavation there is no shaft.
    const displaced = z < s.fill ? (z > 0 && s.backfilled !== false ? shaft : 0) : solid;
    const hollow = z < s.fill ? 0 : z < roof ? shaft : z < floor ? plan(0, z)[0] : 0;
    const collar = collarWidth && z >= ledgeTop && z < base ? ledge[0] - plan(s.wall)[0] : 0;
    const weight = (solid - hollow - collar) * (z < base ? ownConcrete : concrete) + collar * concrete;
    return weight + (footprint[0] - displaced) * soilAt(s, z) - (z > s.waterDepth ? displaced * water : 0);
  };
  const breaks = [0, s.waterDepth, s.fill, roof, roof + neckHeight, foot, ledgeTop, floor, base];
  const inside = plan(0)[0] * ((s.infill ?? 0) * concrete + (s.contents ?? 0) * water);
  const added =
    (s.structureWeight ?? 0) +
    (s.extraWeight ?? 0) +
    (s.anchors ?? 0) +
    inside -
    (openingArea(s.wallOpenings) * s.wall * ownConcrete) / 12;

  const [perimeter, top, bottom] =
    footprint[0] > ledge[0] + 1e-9
      ? [footprint[1], 0, base]
      : ledge[0] > plan(s.wall)[0] + 1e-9
        ? [ledge[1], 0, ledgeTop]
        : [plan(s.wall)[1], Math.max(hasCone ? foot : s.fill, 0), base];
  const dry = (z) => Math.min(z, Math.max(s.waterDepth, 0));
  const stress = (z) => soilAt(s, dry(z) / 2) * dry(z) + soilAt(s, z) * (z - dry(z));
  const grip = (z) =>
    s.backfilled === false ? 0 : (s.wallFriction ?? 0) * (s.earthPressure ?? 0) * stress(z) + (s.adhesion ?? 0);
  const friction = perimeter * integral(grip, top, bottom, breaks);
  return { net: integral(perFoot, Math.min(s.fill, 0), base + slab / 12, breaks) + added + friction, friction };
}

export function tankBySlices(t) {
  const { concrete = 150, water = 62.4, gradeSlab = 0, deadmanWidth = 0, deadmanHeight = 0 } = t;
  const r = t.outsideDiameter / 24;
  const head = { dished: r / 2, hemispherical: r }[t.heads] ?? 0;
  const [shell, centre, base] = [t.outsideLength - 2 * head, t.fill + r, t.fill + 2 * r];
  /** Of a level cut through the tank: a rectangle, and an ellipse from the two heads. */
  const cut = (z) => {
    const half = Math.sqrt(Math.max(r ** 2 - (z - centre) ** 2, 0));
    return 2 * half * shell + (Math.PI * half * half * head) / r;
  };
  const risers = (z) => (z < t.fill && t.backfilled !== false ? openingArea(t.topOpenings) : 0);
  const breaks = [t.waterDepth, t.fill, gradeSlab / 12, centre, base];
  const concreteAt = (z) => concrete - (z > t.waterDepth ? water : 0);
  const over = (z) =>
    (z < gradeSlab / 12 && t.backfilled !== false ? concreteAt(z) : soilAt(t, z)) * (cut(centre) - cut(z) - risers(z));
  const deadmen =
    (deadmanWidth / 6) *
    (t.deadmanLength ?? shell) *
    integral((z) => (z < base ? soilAt(t, z) : concreteAt(z)), 0, base + deadmanHeight / 12, breaks);
  return {
    uplift: water * integral((z) => cut(z) + risers(z), Math.max(t.waterDepth, 0), base, breaks),
    down: t.structureWeight + integral(over, 0, centre, breaks) + deadmen + t.extraWeight + t.anchors,
    deadmen,
  };
}
