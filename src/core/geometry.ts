export function feet(inches: number): number {
  return inches / 12;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function tanDegrees(angle: number): number {
  return Math.tan((angle * Math.PI) / 180);
}

export function circleArea(diameter: number): number {
  return (Math.PI * diameter * diameter) / 4;
}

/** Area of a circle below a chord at `height` above its lowest point: ½r²(θ − sin θ). */
export function segmentArea(diameter: number, height: number): number {
  if (height >= diameter) return circleArea(diameter);
  // The same θ as 2·acos((r − x)/r), without its loss of digits for a thin segment.
  const angle = 4 * Math.asin(Math.sqrt(Math.max(height, 0) / diameter));
  return (diameter * diameter * (angle - Math.sin(angle))) / 8;
}

/** How far `level` lies below `waterDepth`, ft. Rounding noise at the water table counts as dry. */
export function depthBelowWater(level: number, waterDepth: number): number {
  const head = level - waterDepth;
  return head > 1e-9 ? head : 0;
}
