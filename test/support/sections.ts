/** Seeded cases of every family, some of them stretched far out of proportion. */
import fc from "fast-check";
import { caseOf } from "../../src/core/case";
import { Refusal } from "../../src/core/refusal";
import { FAMILIES } from "../../src/core/registry";
import { withinLimits } from "../../src/core/input";
import { sample } from "./designs";
import { statements } from "./statements";

const factor = fc.oneof({ weight: 5, arbitrary: fc.constant(1) }, fc.constantFrom(0.013, 0.13, 3.7, 17.3, 61.7));

function stretched(family, stated, factors) {
  const sizes = family.inputs.filter(({ key, kind }) => /length|size/.test(kind) && typeof stated[key] === "number");
  const changes = sizes
    .map((input, index) => [input, stated[input.key] * factors[index]])
    .filter(([{ limits }, value]) => withinLimits(value, limits));
  return { ...stated, ...Object.fromEntries(changes.map(([{ key }, value]) => [key, value])) };
}

/** `count` of each family as generated, and as many of their stretched twins as are still cases. */
export function sectionCases(count) {
  return FAMILIES.flatMap((family) => {
    const drawn = fc.tuple(statements[family.name], fc.array(factor, { minLength: 30 }), fc.constantFrom("US", "SI"));
    return sample(drawn, count).flatMap(([stated, factors, system]) => {
      const plain = caseOf(family, stated, system);
      try {
        return [plain, caseOf(family, stretched(family, stated, factors), system)];
      } catch (error) {
        if (error instanceof Refusal) return [plain];
        throw error;
      }
    });
  });
}
