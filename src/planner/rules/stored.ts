import * as v from "valibot";
import type { FieldKey } from "./form";
import { RULE_FORMS, type RuleRequest } from "./kinds";

/** The stored shape of every rule, given that of a reference to a person. */
export function ruleSchema<Person>(
  person: v.GenericSchema<unknown, Person>,
): v.GenericSchema<unknown, RuleRequest<Person>> {
  const fieldSchemas: Record<FieldKey, v.GenericSchema> = {
    people: v.array(person),
    group: v.string(),
    column: v.string(),
    columns: v.array(v.string()),
    value: v.string(),
    count: v.pipe(v.number(), v.integer(), v.minValue(0)),
    weight: v.pipe(v.number(), v.gtValue(0)),
  };
  const forms = RULE_FORMS.map(({ kind, fields }) =>
    v.object({ kind: v.literal(kind), ...Object.fromEntries(fields.map(({ key }) => [key, fieldSchemas[key]])) }),
  );
  return v.variant("kind", forms) as unknown as v.GenericSchema<unknown, RuleRequest<Person>>;
}
