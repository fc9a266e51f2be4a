import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement, type ReactNode } from "react";
import { judge } from "../../core/case";
import type { Statement } from "../../core/family";
import { fixesOf } from "../../core/fixes";
import { loneCase } from "../../core/load-cases";
import { verdict as verdictOf } from "../../core/safety";
import { concreteText, factorText, utilisationText } from "./figures";
import type { ListedCase } from "./form";

const TONES = { OK: "passes", "NOT OK": "fails", "CHECK INPUT": "unknown" };

function Banner({ verdict, children }: { verdict: keyof typeof TONES; children: ReactNode }): ReactElement {
  return (
    <div className={`verdict ${TONES[verdict]}`} aria-live="polite">
      <strong>{verdict}</strong>
      <span>{children}</span>
    </div>
  );
}

interface VerdictProps {
  readonly design?: ListedCase;
  /** Those that came with the case from its list. */
  readonly doubts: readonly string[];
}

export function Verdict({ design, doubts }: VerdictProps): ReactElement {
  if (!design) return <Banner verdict="CHECK INPUT">Correct the marked fields.</Banner>;
  const { passes, factor, required, method, code, concerns } = judge(design);
  const isInDoubt = passes && (doubts.length > 0 || concerns.some((concern) => concern.doubts));
  const beside = isInDoubt ? [] : (design.family.design.beside?.(design.given) ?? []);
  return (
    <Banner verdict={isInDoubt ? "CHECK INPUT" : verdictOf(passes)}>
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
      {isInDoubt && <small>See the doubt below.</small>}
      {beside.map(({ label, factor: other }) => (
        <small key={label}>
          {label}: {factorText(other, required)}
        </small>
      ))}
    </Banner>
  );
}

export function Concerns({
  design,
  doubts,
  onConfirm,
}: VerdictProps & { onConfirm(doubt: string): void }): ReactElement | null {
  const concerns = design ? judge(design).concerns : [];
  if (concerns.length + doubts.length === 0) return null;
  return (
    <ul className="rows concerns" aria-label="Cautions and doubts">
      {doubts.map((text) => (
        <li key={text}>
          <div>
            <strong>Doubt in the list.</strong> {text}
          </div>
          <Button size="small" aria-label={`Confirm: ${text}`} onClick={() => onConfirm(text)}>
            Confirm
          </Button>
        </li>
      ))}
      {concerns.map(({ text, doubts: key }) => (
        <li key={text}>
          <div>
            <strong>{key ? "Doubt." : "Caution."}</strong> {text}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function Fixes({
  design,
  onApply,
}: {
  design: ListedCase;
  onApply(changes: Statement): void;
}): ReactElement | null {
  const fixes = useMemo(() => fixesOf(loneCase(design)), [design]);
  if (fixes.length === 0) return null;
  return (
    <section>
      <h2>What would fix it</h2>
      <ul className="rows">
        {fixes.map((fix) => (
          <li key={fix.measure}>
            {fix.set ? (
              <>
                <div>
                  <strong>{fix.title}</strong>
                  <small>
                    {concreteText(fix.concrete, design.system)}; {factorText(fix.factor)}
                  </small>
                </div>
                <Button size="small" aria-label={`Apply: ${fix.title}`} onClick={() => onApply(fix.changes)}>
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
