// Written by `npm run generate` from ./catalog. Change that, not this.
import { run } from "./excel";

/**
 * The factor of safety that is judged, for a case given by names: sizes, levels and options.
 * @customfunction CHECK_FS
 * @helpurl https://localhost:3000/help/functions.html#check_fs
 * @param type What is checked: box, round, pipe, station, box culvert, horizontal tank.
 * @param [inputs] Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.
 */
export function checkFs(type: unknown[][], inputs: unknown[][][]): unknown[][] {
  return run("CHECK_FS", [type], inputs);
}

/**
 * One step of the check of a case given by names, in that step's unit.
 * @customfunction CHECK_VALUE
 * @helpurl https://localhost:3000/help/functions.html#check_value
 * @param step Name of a step of the working, such as deadman wet height, deadmen, strap force.
 * @param type What is checked: box, round, pipe, station, box culvert, horizontal tank.
 * @param [inputs] Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.
 */
export function checkValue(step: unknown[][], type: unknown[][], inputs: unknown[][][]): unknown[][] {
  return run("CHECK_VALUE", [step, type], inputs);
}

/**
 * The whole working of a case given by names, as a table.
 * @customfunction CHECK_STEPS
 * @helpurl https://localhost:3000/help/functions.html#check_steps
 * @param type What is checked: box, round, pipe, station, box culvert, horizontal tank.
 * @param [inputs] Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.
 */
export function checkSteps(type: unknown[][], inputs: unknown[][][]): unknown[][] {
  return run("CHECK_STEPS", [type], inputs);
}

/**
 * The least countermeasure with which a case given by names passes, in that measure's unit.
 * @customfunction CHECK_SIZE
 * @helpurl https://localhost:3000/help/functions.html#check_size
 * @param measure Countermeasure to size, such as flange, ballast, deadman width.
 * @param type What is checked: box, round, pipe, station, box culvert, horizontal tank.
 * @param [inputs] Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.
 */
export function checkSize(measure: unknown[][], type: unknown[][], inputs: unknown[][][]): unknown[][] {
  return run("CHECK_SIZE", [measure, type], inputs);
}

/**
 * The factor of safety and the verdict in each load case of an item given by names, as a table.
 * @customfunction CHECK_CASES
 * @helpurl https://localhost:3000/help/functions.html#check_cases
 * @param type What is checked: box, round, pipe, station, box culvert, horizontal tank.
 * @param [inputs] Name, value pairs, such as "rim", 104.5, or ranges of names and values with an optional third column of units.
 */
export function checkCases(type: unknown[][], inputs: unknown[][][]): unknown[][] {
  return run("CHECK_CASES", [type], inputs);
}

/**
 * Factor of safety of a rectangular structure against flotation: total down ÷ uplift.
 * @customfunction BOX_FS
 * @helpurl https://localhost:3000/help/functions.html#box_fs
 * @param length_ft Inside length, in ft (SI: m).
 * @param width_ft Inside width, in ft (SI: m).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function boxFs(
  length_ft: unknown[][],
  width_ft: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("BOX_FS", [length_ft, width_ft, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft], options);
}

/**
 * One step of the check of a rectangular structure, in that step's unit.
 * @customfunction BOX_VALUE
 * @helpurl https://localhost:3000/help/functions.html#box_value
 * @param step Name of a step of the working, such as shortfall, connection, verdict.
 * @param length_ft Inside length, in ft (SI: m).
 * @param width_ft Inside width, in ft (SI: m).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function boxValue(
  step: unknown[][],
  length_ft: unknown[][],
  width_ft: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "BOX_VALUE",
    [step, length_ft, width_ft, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft],
    options
  );
}

/**
 * The whole working of the check of a rectangular structure, as a table.
 * @customfunction BOX_STEPS
 * @helpurl https://localhost:3000/help/functions.html#box_steps
 * @param length_ft Inside length, in ft (SI: m).
 * @param width_ft Inside width, in ft (SI: m).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function boxSteps(
  length_ft: unknown[][],
  width_ft: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "BOX_STEPS",
    [length_ft, width_ft, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft],
    options
  );
}

/**
 * The least countermeasure that brings a rectangular structure to the required FS, in that measure's unit (ft, in or lb).
 * @customfunction BOX_SIZE
 * @helpurl https://localhost:3000/help/functions.html#box_size
 * @param measure Countermeasure to size, such as water depth, bottom, collar width.
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param length_ft Inside length, in ft (SI: m).
 * @param width_ft Inside width, in ft (SI: m).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function boxSize(
  measure: unknown[][],
  requiredFS: unknown[][],
  length_ft: unknown[][],
  width_ft: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "BOX_SIZE",
    [measure, requiredFS, length_ft, width_ft, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft],
    options
  );
}

/**
 * Factor of safety of a round structure against flotation: total down ÷ uplift.
 * @customfunction ROUND_FS
 * @helpurl https://localhost:3000/help/functions.html#round_fs
 * @param diameter_in Inside diameter, in inches (SI: mm).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function roundFs(
  diameter_in: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("ROUND_FS", [diameter_in, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft], options);
}

/**
 * One step of the check of a round structure, in that step's unit.
 * @customfunction ROUND_VALUE
 * @helpurl https://localhost:3000/help/functions.html#round_value
 * @param step Name of a step of the working, such as shortfall, connection, verdict.
 * @param diameter_in Inside diameter, in inches (SI: mm).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function roundValue(
  step: unknown[][],
  diameter_in: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "ROUND_VALUE",
    [step, diameter_in, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft],
    options
  );
}

/**
 * The whole working of the check of a round structure, as a table.
 * @customfunction ROUND_STEPS
 * @helpurl https://localhost:3000/help/functions.html#round_steps
 * @param diameter_in Inside diameter, in inches (SI: mm).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function roundSteps(
  diameter_in: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("ROUND_STEPS", [diameter_in, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft], options);
}

/**
 * The least countermeasure that brings a round structure to the required FS, in that measure's unit (ft, in or lb).
 * @customfunction ROUND_SIZE
 * @helpurl https://localhost:3000/help/functions.html#round_size
 * @param measure Countermeasure to size, such as water depth, bottom, collar width.
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param diameter_in Inside diameter, in inches (SI: mm).
 * @param height_ft Inside height, in ft (SI: m).
 * @param top_in Thickness of the top slab, 0 for an open top, in inches (SI: mm).
 * @param wall_in Thickness of the walls, in inches (SI: mm).
 * @param bottom_in Thickness of the bottom slab, in inches (SI: mm).
 * @param fill_ft Depth of soil over the roof, negative where the structure stands above grade, in ft (SI: m).
 * @param waterDepth_ft Depth of the water table below grade, negative in a flood, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function roundSize(
  measure: unknown[][],
  requiredFS: unknown[][],
  diameter_in: unknown[][],
  height_ft: unknown[][],
  top_in: unknown[][],
  wall_in: unknown[][],
  bottom_in: unknown[][],
  fill_ft: unknown[][],
  waterDepth_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "ROUND_SIZE",
    [measure, requiredFS, diameter_in, height_ft, top_in, wall_in, bottom_in, fill_ft, waterDepth_ft],
    options
  );
}

/**
 * Soil resistance over a pipe by the ACPA column method, lb/ft.
 * @customfunction ACPA_RS
 * @helpurl https://localhost:3000/help/functions.html#acpa_rs
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param cover_ft Depth of soil over the crown, in ft (SI: m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function acpaRs(
  od_in: unknown[][],
  cover_ft: unknown[][],
  soil_pcf: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("ACPA_RS", [od_in, cover_ft, soil_pcf], options);
}

/**
 * Soil resistance over a pipe by Watkins/Moser, with side wedges, lb/ft.
 * @customfunction WM_RS
 * @helpurl https://localhost:3000/help/functions.html#wm_rs
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param cover_ft Depth of soil over the crown, in ft (SI: m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param phi_deg Friction angle of the soil, which Watkins/Moser needs, in degrees.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function wmRs(
  od_in: unknown[][],
  cover_ft: unknown[][],
  soil_pcf: unknown[][],
  phi_deg: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("WM_RS", [od_in, cover_ft, soil_pcf, phi_deg], options);
}

/**
 * Weight of a submerged pipe less the water it displaces, lb/ft; negative is upward.
 * @customfunction PIPE_BF
 * @helpurl https://localhost:3000/help/functions.html#pipe_bf
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeBf(od_in: unknown[][], weight_plf: unknown[][], options: unknown[][][]): unknown[][] {
  return run("PIPE_BF", [od_in, weight_plf], options);
}

/**
 * Factored net force on a buried pipe, lb/ft; negative fails.
 * @customfunction PIPE_NET
 * @helpurl https://localhost:3000/help/functions.html#pipe_net
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param cover_ft Depth of soil over the crown, in ft (SI: m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeNet(
  od_in: unknown[][],
  weight_plf: unknown[][],
  cover_ft: unknown[][],
  soil_pcf: unknown[][],
  requiredFS: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_NET", [od_in, weight_plf, cover_ft, soil_pcf, requiredFS], options);
}

/**
 * One step of the check of a buried pipe, in that step's unit.
 * @customfunction PIPE_VALUE
 * @helpurl https://localhost:3000/help/functions.html#pipe_value
 * @param step Name of a step of the working, such as FS soil, FS overall, verdict.
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param cover_ft Depth of soil over the crown, in ft (SI: m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeValue(
  step: unknown[][],
  od_in: unknown[][],
  weight_plf: unknown[][],
  cover_ft: unknown[][],
  soil_pcf: unknown[][],
  requiredFS: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_VALUE", [step, od_in, weight_plf, cover_ft, soil_pcf, requiredFS], options);
}

/**
 * The whole working of the check of a buried pipe, as a table.
 * @customfunction PIPE_STEPS
 * @helpurl https://localhost:3000/help/functions.html#pipe_steps
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param cover_ft Depth of soil over the crown, in ft (SI: m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeSteps(
  od_in: unknown[][],
  weight_plf: unknown[][],
  cover_ft: unknown[][],
  soil_pcf: unknown[][],
  requiredFS: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_STEPS", [od_in, weight_plf, cover_ft, soil_pcf, requiredFS], options);
}

/**
 * The least cover at and beyond which a pipe passes, ft.
 * @customfunction PIPE_COVER
 * @helpurl https://localhost:3000/help/functions.html#pipe_cover
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param soil_pcf Total (saturated) unit weight of the soil, in pcf (SI: kN/m³).
 * @param requiredFS Least acceptable factor of safety: a number, or a criterion's name; blank with a design code.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeCover(
  od_in: unknown[][],
  weight_plf: unknown[][],
  soil_pcf: unknown[][],
  requiredFS: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_COVER", [od_in, weight_plf, soil_pcf, requiredFS], options);
}

/**
 * Depth of flowable fill above the underside at which a round pipe lifts, in, or "No limit".
 * @customfunction PIPE_LIFT
 * @helpurl https://localhost:3000/help/functions.html#pipe_lift
 * @param od_in Outside diameter, or the outside span of an elliptical or arch pipe, in inches (SI: mm).
 * @param weight_plf Weight of the empty pipe, in lb/ft (SI: kN/m).
 * @param fill_pcf Unit weight of the flowable fill while it is fluid, in pcf (SI: kN/m³).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeLift(
  od_in: unknown[][],
  weight_plf: unknown[][],
  fill_pcf: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_LIFT", [od_in, weight_plf, fill_pcf], options);
}

/**
 * Shear resistance of the soil over a round base, shallow or deep, lb.
 * @customfunction BOWLES_SHEAR
 * @helpurl https://localhost:3000/help/functions.html#bowles_shear
 * @param base_in Diameter of the base flange, in inches (SI: mm).
 * @param depth_ft Burial depth of the base, in ft (SI: m).
 * @param buoyantSoil_pcf Buoyant unit weight of the backfill: saturated less water, in pcf (SI: kN/m³).
 * @param phi_deg Friction angle of the compacted backfill, in degrees.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function bowlesShear(
  base_in: unknown[][],
  depth_ft: unknown[][],
  buoyantSoil_pcf: unknown[][],
  phi_deg: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("BOWLES_SHEAR", [base_in, depth_ft, buoyantSoil_pcf, phi_deg], options);
}

/**
 * Factor of safety of a pump station: (weight + soil + shear) ÷ uplift.
 * @customfunction STATION_FS
 * @helpurl https://localhost:3000/help/functions.html#station_fs
 * @param volume_ft3 Volume that the station displaces, in ft³ (SI: m³).
 * @param weight_lb Weight of the empty station, in lb (SI: kN).
 * @param base_in Diameter of the base flange, in inches (SI: mm).
 * @param barrel_in Outside diameter of the barrel, in inches (SI: mm).
 * @param depth_ft Burial depth of the base, in ft (SI: m).
 * @param buoyantSoil_pcf Buoyant unit weight of the backfill: saturated less water, in pcf (SI: kN/m³).
 * @param phi_deg Friction angle of the compacted backfill, in degrees.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function stationFs(
  volume_ft3: unknown[][],
  weight_lb: unknown[][],
  base_in: unknown[][],
  barrel_in: unknown[][],
  depth_ft: unknown[][],
  buoyantSoil_pcf: unknown[][],
  phi_deg: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("STATION_FS", [volume_ft3, weight_lb, base_in, barrel_in, depth_ft, buoyantSoil_pcf, phi_deg], options);
}

/**
 * One step of the ballast check of a pump station, in that step's unit.
 * @customfunction STATION_VALUE
 * @helpurl https://localhost:3000/help/functions.html#station_value
 * @param step Name of a step of the working, such as shortfall, concrete volume, verdict.
 * @param volume_ft3 Volume that the station displaces, in ft³ (SI: m³).
 * @param weight_lb Weight of the empty station, in lb (SI: kN).
 * @param base_in Diameter of the base flange, in inches (SI: mm).
 * @param barrel_in Outside diameter of the barrel, in inches (SI: mm).
 * @param depth_ft Burial depth of the base, in ft (SI: m).
 * @param buoyantSoil_pcf Buoyant unit weight of the backfill: saturated less water, in pcf (SI: kN/m³).
 * @param phi_deg Friction angle of the compacted backfill, in degrees.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function stationValue(
  step: unknown[][],
  volume_ft3: unknown[][],
  weight_lb: unknown[][],
  base_in: unknown[][],
  barrel_in: unknown[][],
  depth_ft: unknown[][],
  buoyantSoil_pcf: unknown[][],
  phi_deg: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run(
    "STATION_VALUE",
    [step, volume_ft3, weight_lb, base_in, barrel_in, depth_ft, buoyantSoil_pcf, phi_deg],
    options
  );
}

/**
 * The whole working of the ballast check of a pump station, as a table.
 * @customfunction STATION_STEPS
 * @helpurl https://localhost:3000/help/functions.html#station_steps
 * @param volume_ft3 Volume that the station displaces, in ft³ (SI: m³).
 * @param weight_lb Weight of the empty station, in lb (SI: kN).
 * @param base_in Diameter of the base flange, in inches (SI: mm).
 * @param barrel_in Outside diameter of the barrel, in inches (SI: mm).
 * @param depth_ft Burial depth of the base, in ft (SI: m).
 * @param buoyantSoil_pcf Buoyant unit weight of the backfill: saturated less water, in pcf (SI: kN/m³).
 * @param phi_deg Friction angle of the compacted backfill, in degrees.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function stationSteps(
  volume_ft3: unknown[][],
  weight_lb: unknown[][],
  base_in: unknown[][],
  barrel_in: unknown[][],
  depth_ft: unknown[][],
  buoyantSoil_pcf: unknown[][],
  phi_deg: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("STATION_STEPS", [volume_ft3, weight_lb, base_in, barrel_in, depth_ft, buoyantSoil_pcf, phi_deg], options);
}

/**
 * USACE flotation safety factor, (Ws + Wc + S) ÷ (U − Wg), from loads in any one unit.
 * @customfunction USACE_SF
 * @helpurl https://localhost:3000/help/functions.html#usace_sf
 * @param structure Ws, the weight of the structure, its fixed equipment and the soil above it, in any one unit of force.
 * @param containedWater Wc, the weight of water inside that a gate, valve or pump controls, in any one unit of force.
 * @param surcharge S, the surcharge loads, in any one unit of force.
 * @param uplift U, the uplift on the base, in any one unit of force.
 * @param gravityWater Wg, the weight of water above the structure that flows by gravity alone, in any one unit of force.
 */
export function usaceSf(
  structure: unknown[][],
  containedWater: unknown[][],
  surcharge: unknown[][],
  uplift: unknown[][],
  gravityWater: unknown[][]
): unknown[][] {
  return run("USACE_SF", [structure, containedWater, surcharge, uplift, gravityWater]);
}

/**
 * One step of the USACE flotation check, in the loads' own unit.
 * @customfunction USACE_VALUE
 * @helpurl https://localhost:3000/help/functions.html#usace_value
 * @param step Name of a step of the working: down, net uplift, net, SF, verdict.
 * @param structure Ws, the weight of the structure, its fixed equipment and the soil above it, in any one unit of force.
 * @param containedWater Wc, the weight of water inside that a gate, valve or pump controls, in any one unit of force.
 * @param surcharge S, the surcharge loads, in any one unit of force.
 * @param uplift U, the uplift on the base, in any one unit of force.
 * @param gravityWater Wg, the weight of water above the structure that flows by gravity alone, in any one unit of force.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function usaceValue(
  step: unknown[][],
  structure: unknown[][],
  containedWater: unknown[][],
  surcharge: unknown[][],
  uplift: unknown[][],
  gravityWater: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("USACE_VALUE", [step, structure, containedWater, surcharge, uplift, gravityWater], options);
}

/**
 * The whole working of the USACE flotation check, as a table.
 * @customfunction USACE_STEPS
 * @helpurl https://localhost:3000/help/functions.html#usace_steps
 * @param structure Ws, the weight of the structure, its fixed equipment and the soil above it, in any one unit of force.
 * @param containedWater Wc, the weight of water inside that a gate, valve or pump controls, in any one unit of force.
 * @param surcharge S, the surcharge loads, in any one unit of force.
 * @param uplift U, the uplift on the base, in any one unit of force.
 * @param gravityWater Wg, the weight of water above the structure that flows by gravity alone, in any one unit of force.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function usaceSteps(
  structure: unknown[][],
  containedWater: unknown[][],
  surcharge: unknown[][],
  uplift: unknown[][],
  gravityWater: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("USACE_STEPS", [structure, containedWater, surcharge, uplift, gravityWater], options);
}

/**
 * Uplift under a base, with any drain and any length out of compression, lb per ft of width.
 * @customfunction USACE_UPLIFT
 * @helpurl https://localhost:3000/help/functions.html#usace_uplift
 * @param length_ft Length of the base from heel to toe, in ft (SI: m).
 * @param heelHead_ft Pressure head under the heel, in ft (SI: m).
 * @param toeHead_ft Pressure head under the toe, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function usaceUplift(
  length_ft: unknown[][],
  heelHead_ft: unknown[][],
  toeHead_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("USACE_UPLIFT", [length_ft, heelHead_ft, toeHead_ft], options);
}

/**
 * One step of the uplift under a base, in that step's unit.
 * @customfunction USACE_UPLIFT_VALUE
 * @helpurl https://localhost:3000/help/functions.html#usace_uplift_value
 * @param step Name of a step of the working: open length, drain head, uplift.
 * @param length_ft Length of the base from heel to toe, in ft (SI: m).
 * @param heelHead_ft Pressure head under the heel, in ft (SI: m).
 * @param toeHead_ft Pressure head under the toe, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function usaceUpliftValue(
  step: unknown[][],
  length_ft: unknown[][],
  heelHead_ft: unknown[][],
  toeHead_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("USACE_UPLIFT_VALUE", [step, length_ft, heelHead_ft, toeHead_ft], options);
}

/**
 * The whole working of the uplift under a base, as a table.
 * @customfunction USACE_UPLIFT_STEPS
 * @helpurl https://localhost:3000/help/functions.html#usace_uplift_steps
 * @param length_ft Length of the base from heel to toe, in ft (SI: m).
 * @param heelHead_ft Pressure head under the heel, in ft (SI: m).
 * @param toeHead_ft Pressure head under the toe, in ft (SI: m).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function usaceUpliftSteps(
  length_ft: unknown[][],
  heelHead_ft: unknown[][],
  toeHead_ft: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("USACE_UPLIFT_STEPS", [length_ft, heelHead_ft, toeHead_ft], options);
}

/**
 * The least factor of safety that NPCA or USACE gives for a criterion.
 * @customfunction REQUIRED_FS
 * @helpurl https://localhost:3000/help/functions.html#required_fs
 * @param criterion Loading condition: flood to top, high groundwater, construction, normal operation, unusual operation, scheduled maintenance, extreme maintenance.
 */
export function requiredFs(criterion: unknown[][]): unknown[][] {
  return run("REQUIRED_FS", [criterion]);
}

/**
 * Total area of a standard elliptical or arch concrete pipe, ft².
 * @customfunction PIPE_AREA
 * @helpurl https://localhost:3000/help/functions.html#pipe_area
 * @param shape Shape of the pipe: elliptical, arch.
 * @param rise_in Nominal inside rise, in inches (SI: mm).
 * @param span_in Nominal inside span, in inches (SI: mm).
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function pipeArea(
  shape: unknown[][],
  rise_in: unknown[][],
  span_in: unknown[][],
  options: unknown[][][]
): unknown[][] {
  return run("PIPE_AREA", [shape, rise_in, span_in], options);
}

/**
 * Weight (lb), volume (ft³) or burial depth (ft) of an E/One DH071 or WH101 station.
 * @customfunction STATION_DATA
 * @helpurl https://localhost:3000/help/functions.html#station_data
 * @param model A DH071 or WH101 model such as WH101-92, or a burial depth to interpolate at, in ft (SI: m).
 * @param field What to look up: weight, volume, depth.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function stationData(model: unknown[][], field: unknown[][], options: unknown[][][]): unknown[][] {
  return run("STATION_DATA", [model, field], options);
}

/**
 * A whole table from the publications, with its source.
 * @customfunction TABLE
 * @helpurl https://localhost:3000/help/functions.html#table
 * @param name Which table, such as concrete pipe, stations, friction.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function table(name: unknown[][], options: unknown[][][]): unknown[][] {
  return run("TABLE", [name], options);
}

/**
 * Checks every row of a list of structures, pipes, stations and tanks; the options are defaults for its rows.
 * @customfunction SCHEDULE
 * @helpurl https://localhost:3000/help/functions.html#schedule
 * @param table The list with its header, such as ID, Type, Diameter, Rim and Invert, in their usual units or the header's.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function schedule(table: unknown[][], options: unknown[][][]): unknown[][] {
  return run("SCHEDULE", [table], options);
}

/**
 * One step of the working of each row of a list, in its governing load case, lined up with SCHEDULE's rows.
 * @customfunction SCHEDULE_VALUE
 * @helpurl https://localhost:3000/help/functions.html#schedule_value
 * @param step Name of a step of the working, such as deadman wet height, deadmen, strap force.
 * @param table The list with its header, such as ID, Type, Diameter, Rim and Invert, in their usual units or the header's.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function scheduleValue(step: unknown[][], table: unknown[][], options: unknown[][][]): unknown[][] {
  return run("SCHEDULE_VALUE", [step, table], options);
}

/**
 * Each row's least countermeasure that passes every load case, or 0 where none is needed, lined up with SCHEDULE's rows.
 * @customfunction SCHEDULE_SIZE
 * @helpurl https://localhost:3000/help/functions.html#schedule_size
 * @param measure Countermeasure to size, such as flange, ballast, deadman width.
 * @param table The list with its header, such as ID, Type, Diameter, Rim and Invert, in their usual units or the header's.
 * @param [options] Name, value pairs or two-column ranges of them, such as "units", "SI". The help lists each with its unit.
 */
export function scheduleSize(measure: unknown[][], table: unknown[][], options: unknown[][][]): unknown[][] {
  return run("SCHEDULE_SIZE", [measure, table], options);
}
