import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { System } from "../../core/quantities";
import type { Picture } from "../../sheets/model";
import type { Assessment } from "./assessment";
import { LIGHT } from "./palette";
import { Section } from "./section";

/** Enough to print sharply. */
const PIXELS_PER_POINT = 3;

/** The section as a PNG, the one kind of picture that Excel takes. Always light, as it is for paper. */
export async function sectionPicture(assessment: Assessment, system: System): Promise<Picture> {
  const holder = document.createElement("div");
  const root = createRoot(holder);
  flushSync(() => root.render(<Section assessment={assessment} system={system} palette={LIGHT} />));
  const svg = holder.firstElementChild as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * PIXELS_PER_POINT,
    height: height * PIXELS_PER_POINT,
  });
  svg.setAttribute("width", String(canvas.width));
  svg.setAttribute("height", String(canvas.height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  const description = svg.getAttribute("aria-label") ?? "";
  root.unmount();
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return { png: canvas.toDataURL("image/png").split(",")[1], width, height, description };
}
