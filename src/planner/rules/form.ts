/** Every field that a rule can have. Each form takes a few of them. */
export interface RuleFields<Person> {
  people: Person[];
  group: string;
  column: string;
  columns: string[];
  /** One of the values of `column`. */
  value: string;
  count: number;
  weight: number;
}

export type FieldKey = keyof RuleFields<unknown>;

export interface Field<Key extends FieldKey = FieldKey> {
  key: Key;
  label: string;
  hint?: string;
  /** The fewest people or columns, or the smallest count. */
  least?: number;
  initial?: string | number;
}

/** One way to state a rule. The pane's controls, the flag's syntax and the stored shape all follow from its fields. */
export interface RuleForm<Name extends string = string, Key extends FieldKey = FieldKey> {
  /** Stored in workbooks, so it never changes. */
  kind: Name;
  way: "By name" | "By column";
  fields: Field<Key>[];
  flag?: { name: string; help: string };
  /** The rule in a few words, with people by their names. */
  describe(rule: Pick<RuleFields<string>, Key>): string;
}

/** What is stored of a rule that was stated in this form. */
export type RuleOf<Form, Person = number> =
  Form extends RuleForm<infer Name, infer Key> ? { kind: Name } & Pick<RuleFields<Person>, Key> : never;

export function defineForm<Name extends string, Key extends FieldKey>(form: RuleForm<Name, Key>): RuleForm<Name, Key> {
  return form;
}

export function columnField(hint?: string): Field<"column"> {
  return { key: "column", label: "Column", hint };
}

export const SEVERAL_PEOPLE: Field<"people"> = { key: "people", label: "People", least: 2 };
export const LINK_COLUMN = columnField("Its cells hold a tag that people share, or other people's names.");
export const VALUE: Field<"value"> = { key: "value", label: "Value" };
export const GROUP: Field<"group"> = { key: "group", label: "Group number or name", initial: "1" };
