import { NoAnswer } from "../refusal";
import { bisect, lowestPoint } from "../solve";
import { isImmersed, netForce, pipeHeight } from "./forces";
import type { Pipe } from "./inputs";

/** ft */
const MOST_COVER = 200;
const SCAN_STEPS = 32;

/** The deepest cover at which the pipe fails while the water table still cuts it, if there is one. */
function deepestFailure(
  net: (cover: number) => number,
  crownAtWater: number,
  invertAtWater: number
): number | undefined {
  const step = (crownAtWater - invertAtWater) / SCAN_STEPS;
  let [deeper, here] = [Infinity, net(crownAtWater)];
  for (let index = SCAN_STEPS; index >= 0 && step > 0; index--) {
    const cover = invertAtWater + index * step;
    if (here < 0) return cover;
    const shallower = index > 0 ? net(cover - step) : Infinity;
    // A failing band can be narrower than one step, so search the bottom of each dip.
    if (here <= deeper && here <= shallower) {
      const lowest = lowestPoint(net, Math.max(cover - step, invertAtWater), Math.min(cover + step, crownAtWater));
      if (net(lowest) < 0) return lowest;
    }
    [deeper, here] = [here, shallower];
  }
  return undefined;
}

/**
 * The least cover at and beyond which the pipe passes, ft. Under a fixed water table, more cover first sinks
 * the pipe into the water, so this is the last crossing and not the first. Once submerged, it only gains.
 */
export function leastCover(pipe: Pipe): number {
  const trial = { ...pipe };
  const net = (cover: number): number => {
    trial.cover = cover;
    if (pipe.isWaterAtTop) trial.waterDepth = cover;
    return netForce(trial);
  };
  const passes = (cover: number): boolean => net(cover) >= 0;
  // Water held at the crown, or fluid fill, submerges the pipe at any cover.
  const crownAtWater = pipe.isWaterAtTop || isImmersed(pipe) ? 0 : Math.max(pipe.waterDepth, 0);
  if (!passes(crownAtWater)) {
    if (passes(crownAtWater + MOST_COVER)) return bisect(passes, crownAtWater, crownAtWater + MOST_COVER);
    throw new NoAnswer(
      "cover",
      (show) =>
        `No cover within ${show(MOST_COVER, "length")} below the water table holds this pipe down; add weight or anchors.`
    );
  }
  const invertAtWater = pipe.area === undefined ? Math.max(crownAtWater - pipeHeight(pipe), 0) : 0;
  const failing = deepestFailure(net, crownAtWater, invertAtWater);
  return failing === undefined ? 0 : bisect(passes, failing, crownAtWater);
}

/** For a pipe that passes: the least cover where the ground dips over it, ft. Water at a level does not dip with it. */
export function leastCoverAlong(pipe: Pipe): number {
  if (pipe.groundwaterLevel === undefined) return leastCover(pipe);
  const trial = { ...pipe };
  const passes = (cover: number): boolean => {
    trial.cover = cover;
    trial.waterDepth = pipe.waterDepth - (pipe.cover - cover);
    return netForce(trial) >= 0;
  };
  return passes(0) ? 0 : bisect(passes, 0, pipe.cover);
}
