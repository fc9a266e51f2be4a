import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement, type ReactNode } from "react";
import { designOf } from "../../core/case";
import type { Raised } from "../../core/concerns";
import { fixesOf, type Fix } from "../../core/fixes";
import type { Reading } from "../../core/readings";
import { remarksOn } from "../../core/remarks";
import { TONES, type ShownVerdict } from "../tones";
import { concreteText, factorText, utilisationText } from "./figures";
import type { Checked } from "./loads";

function Banner({ verdict, children }: { verdict: ShownVerdict; children: ReactNode }): ReactElement {
  return (
    <div className={`verdict ${TONES[verdict]}`} aria-live="polite">
      <strong>{verdict}</strong>
      <span>{children}</span>
    </div>
  );
}

/** That of the governing load case. */
export function Verdict({ checked }: { checked?: Checked }): ReactElement {
  if (!checked) return <Banner verdict="CHECK INPUT">Correct the marked fields.</Banner>;
  const { set, judgements, governing } = checked;
  const [{ verdict, factor, required, method, code }, { name, case: one }] = [judgements[governing], set[governing]];
  const isInDoubt = verdict === "CHECK INPUT";
  const beside = isInDoubt || name ? [] : (designOf(one.family).beside?.(one.given) ?? []);
  return (
    <Banner verdict={verdict}>
      {code ? (
        <>
          <b>{utilisationText(code.utilisation)}</b>, {code.name}
          <small>
            {factorText(factor, required)}, {method} method
          </small>
        </>
      ) : (
        <>
          <b>{factorText(factor, required)}</b>, required {required}, {method} method
        </>
      )}
      {name && <small>{set.length > 1 ? `${name} governs` : name}</small>}
      {isInDoubt && <small>See the doubt below.</small>}
      {beside.map(({ label, factor: other }) => (
        <small key={label}>
          {label}: {factorText(other, required)}
        </small>
      ))}
    </Banner>
  );
}

/** Each once. One that only some cases raise starts with their names. */
function concernsIn({ set, judgements }: Checked): Raised[] {
  const all = new Map(judgements.flatMap(({ concerns }) => concerns.map((one) => [one.text, one] as const)));
  return [...all.values()].map((one) => {
    const raising = set.filter((_, at) => judgements[at].concerns.some(({ text }) => text === one.text));
    const names = raising.map(({ name }) => name).join(", ");
    return raising.length < set.length ? { ...one, text: `${names}: ${one.text}` } : one;
  });
}

interface ConcernsProps {
  readonly checked: Checked;
  /** The readings that came with the item, which no field of the form can close. */
  readonly carried: readonly Reading[];
  onConfirm(reading: Reading): void;
}

export function Concerns({ checked, carried, onConfirm }: ConcernsProps): ReactElement | null {
  const concerns = useMemo(() => concernsIn(checked), [checked]);
  const remarks = useMemo(() => remarksOn(checked.set), [checked]);
  if (concerns.length + remarks.length === 0) return null;
  return (
    <ul className="rows concerns" aria-label="Cautions and doubts">
      {concerns.map(({ text, doubts, reading }) => (
        <li key={text}>
          <div>
            <strong>{doubts === undefined ? "Caution." : "Doubt."}</strong> {text}
          </div>
          {reading && carried.includes(reading) && (
            <Button size="small" aria-label={`Confirm: ${text}`} onClick={() => onConfirm(reading)}>
              Confirm
            </Button>
          )}
        </li>
      ))}
      {remarks.map((text) => (
        <li key={text}>
          <div>
            <strong>Note.</strong> {text}
          </div>
        </li>
      ))}
    </ul>
  );
}

function resultOf({ set, governing, judgements, concrete, factor, verdict }: Fix): string {
  const where = set.length > 1 ? ` (${set[governing].name})` : "";
  const doubt = verdict === "OK" ? "" : ", but with an input in doubt";
  const result = factorText(factor, judgements[governing].required);
  const { system, family } = set[0].case;
  return `${concreteText(concrete, system, family.forceKind === "lineLoad")}; ${result}${where}${doubt}`;
}

export function Fixes({ checked, onApply }: { checked: Checked; onApply(fix: Fix): void }): ReactElement | null {
  const fixes = useMemo(() => fixesOf(checked.set), [checked]);
  if (fixes.length === 0) return null;
  return (
    <section>
      <h2>What would fix it{checked.set.length > 1 && ", in every load case"}</h2>
      <ul className="rows">
        {fixes.map((fix) => (
          <li key={fix.measure}>
            {fix.set ? (
              <>
                <div>
                  <strong>{fix.title}</strong>
                  <small>{resultOf(fix)}</small>
                </div>
                <Button size="small" aria-label={`Apply: ${fix.title}`} onClick={() => onApply(fix)}>
                  Apply
                </Button>
              </>
            ) : (
              <small>{fix.title}</small>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
