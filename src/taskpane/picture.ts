import type { Drawing } from "../sheets/drawing/shapes";
import { svgOf } from "../sheets/drawing/svg";

/** 360 to the inch, which prints sharply. */
const PIXELS_PER_POINT = 5;

/** As a PNG, the one kind of picture that every Excel takes: base64, without a prefix. */
export async function pngOf(drawing: Drawing): Promise<string> {
  const [width, height] = [drawing.width, drawing.height].map((points) => Math.round(points * PIXELS_PER_POINT));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(drawing))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL("image/png").split(",")[1];
}
