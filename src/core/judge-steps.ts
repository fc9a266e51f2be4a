/** The verdict of a family that has only its steps, such as the USACE checks. */
import { concernsOf, type Case, type Judgement } from "./case";
import { stepNamed } from "./check";
import type { Factor } from "./safety";

export type StepsJudgement = Pick<Judgement, "factor" | "required" | "code" | "verdict" | "concerns">;

/** As `judge`. Such a case cannot be worked under another reading, so no OK survives one. */
export function judgeSteps(one: Case, factorStep: string): StepsJudgement {
  const { family, given } = one;
  const concerns = concernsOf(one);
  const passes = stepNamed(family, "verdict").value(given) === "OK";
  const isInDoubt = concerns.some(({ doubts }) => doubts !== undefined);
  return {
    factor: stepNamed(family, factorStep).value(given) as Factor,
    required: (given as { requiredFS: number }).requiredFS,
    verdict: !passes ? "NOT OK" : isInDoubt ? "CHECK INPUT" : "OK",
    concerns,
  };
}
