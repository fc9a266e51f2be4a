/** Columns whose values are materials, whatever their heading. */
import { materialOf } from "../../core/material";
import { otherMaterialIn, PIPE, typeWordOf } from "../../input/type-words";
import { meant, type Heading } from "./heading";
import { filledCells, type Sample } from "./values";

const textsOf = (heading: Heading, { rows }: Sample): string[] => [...new Set(filledCells(heading, rows))].map(String);

/** Among pipes these are ductile and cast iron, and no drop or curb inlet. */
const IRON = /^\s*[dc]\.?i\.?\s*$/i;

function areMaterials(texts: readonly string[], isOther: (text: string) => unknown): boolean {
  const isName = (text: string): boolean =>
    text.split(/\s+/).length < 4 && (Boolean(isOther(text)) || materialOf(text) === "concrete");
  return texts.some(isOther) && texts.filter(isName).length * 2 >= texts.length;
}

export function holdsMaterials(heading: Heading, sample: Sample): boolean {
  return areMaterials(textsOf(heading, sample), otherMaterialIn);
}

/** A pipes' "Type" that holds materials is their material, so that a code that FLOAT does not know is no concrete. */
export function typeAmongPipes(heading: Heading, sample: Sample): Heading {
  const texts = heading.name === "type" && !heading.by ? textsOf(heading, sample) : [];
  const saysWhatItIs = (text: string): boolean => {
    const { family = PIPE, kind, isName, isOutOfRound, unchecked } = typeWordOf(text);
    return !IRON.test(text) && Boolean(family !== PIPE || kind || isName || isOutOfRound || unchecked);
  };
  const isMaterial =
    !texts.some(saysWhatItIs) && areMaterials(texts, (text) => IRON.test(text) || otherMaterialIn(text));
  return isMaterial ? meant(heading, "material", "values") : heading;
}
