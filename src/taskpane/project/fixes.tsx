/** The rules by which failing items are fixed, and the items that have a fix of their own. */
import { Button, Field, Input, Select } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { designOf } from "../../core/case";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { counted } from "../../files/table";
import { unitOfSizes } from "../../project/fix-rule";
import { isChecked, type CheckedItem, type Project } from "../../project/project";
import { totalsOf } from "../../project/totals";
import { concreteText } from "../check/figures";
import { ruleOf, type RuleDraft } from "./draft";
import type { ProjectState } from "./use-project";

/** A base extension is the usual fix, as it moves no level. */
export const USUAL_MEASURE = "extension";

export const failsAsListed = ({ row }: CheckedItem): boolean => row.verdict === "NOT OK";

function measuresFor(items: readonly CheckedItem[]): string[] {
  const families = new Set(items.map(({ row }) => row.cases[0].family));
  const names = new Set([...families].flatMap((family) => Object.keys(designOf(family).measures)));
  return [...names].sort((one, other) => Number(other === USUAL_MEASURE) - Number(one === USUAL_MEASURE));
}

interface RuleFieldsProps {
  readonly label: string;
  readonly rule: RuleDraft;
  readonly measures: readonly string[];
  readonly system: System;
  readonly hasFocus?: boolean;
  onChange(rule: RuleDraft): void;
}

function RuleFields({ label, rule, measures, system, hasFocus, onChange }: RuleFieldsProps): ReactElement {
  const { measure } = rule;
  const read = measure && orRefusal(() => ruleOf(rule, system));
  return (
    <div className="fields" role="group" aria-label={label}>
      <Field size="small" label={label}>
        <Select
          value={rule.measure}
          autoFocus={hasFocus}
          onChange={(_, { value }) => onChange({ measure: value, sizes: "" })}
        >
          <option value="">no fix</option>
          {[...new Set([...measures, rule.measure])].filter(Boolean).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {measure && (
        <Field
          size="small"
          label={`Stocked sizes (${unitOfSizes({ measure }, system)})`}
          validationMessage={read instanceof Refusal ? read.messageIn(system) : undefined}
          validationMessageIcon={null}
        >
          <Input
            value={rule.sizes}
            placeholder="any"
            title="Sizes to choose from, with commas between them"
            autoComplete="off"
            maxLength={200}
            onChange={(_, { value }) => onChange({ ...rule, sizes: value })}
          />
        </Field>
      )}
    </div>
  );
}

interface FixesProps {
  readonly state: ProjectState;
  readonly project: Project;
  /** The item whose fix the user has just asked to change. */
  readonly changing?: string;
}

export function Fixes({ state: { draft, change }, project, changing }: FixesProps): ReactElement | null {
  const { fixes, itemFixes, system } = draft;
  const failing = useMemo(() => project.items.filter(isChecked).filter(failsAsListed), [project]);
  const totals = useMemo(() => totalsOf(project), [project]);
  if (failing.length + fixes.length + itemFixes.length === 0) return null;
  const left = failing.filter(({ name, verdict }) => verdict === "NOT OK" && !itemFixes.some(({ id }) => id === name));
  const rules = left.length > 0 || fixes.length === 0 ? [...fixes, { measure: "", sizes: "" }] : fixes;
  const setRule = (at: number, rule: RuleDraft): void =>
    change({ fixes: rules.map((other, index) => (index === at ? rule : other)).filter(({ measure }) => measure) });
  return (
    <section aria-label="Fixes">
      {rules.map((rule, at) => (
        <RuleFields
          key={at}
          label={at === 0 ? "Fix what fails by" : at === 1 ? "Fix the rest by" : `Fix the rest by (choice ${at + 1})`}
          rule={rule}
          measures={measuresFor(at < fixes.length ? failing : left)}
          system={system}
          onChange={(changed) => setRule(at, changed)}
        />
      ))}
      {itemFixes.map(({ id, ...rule }) => {
        const item = failing.find(({ name }) => name === id);
        const others = (own: readonly (typeof itemFixes)[number][]): void =>
          change({ itemFixes: itemFixes.flatMap((other) => (other.id === id ? own : other)) });
        return (
          <div key={`${id} ${id === changing}`} className="item-fix">
            <RuleFields
              label={`Fix ${id} by`}
              rule={rule}
              measures={measuresFor(item ? [item] : [])}
              system={system}
              hasFocus={id === changing}
              onChange={(changed) => others([{ id, ...changed }])}
            />
            <div className="actions">
              <small>
                {item ? `${item.verdict}. ${item.fix?.title ?? "It has no fix."}` : "No item of this name fails."}
              </small>
              <Button size="small" aria-label={`Fix ${id} as the others`} onClick={() => others([])}>
                As the others
              </Button>
            </div>
          </div>
        );
      })}
      {totals.length > 0 && (
        <details>
          <summary>
            {counted(
              totals.reduce((sum, { count }) => sum + count, 0),
              "item"
            )}{" "}
            fixed
            <small>
              {concreteText(
                totals.reduce((sum, { concrete }) => sum + concrete, 0),
                system
              )}
            </small>
          </summary>
          <ul className="rows" aria-label="Totals of the fixes">
            {totals.map(({ title, count }) => (
              <li key={title}>
                <small>{title}</small>
                <small>{count.toLocaleString("en-US")}</small>
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
