import { type Message, type TextList, listOf, message } from "../../common/message";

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
  label: Message;
  hint?: Message;
  /** The fewest people or columns, or the smallest count. */
  least?: number;
  initial?: string | number;
}

/** One way to state a rule. The pane's controls, the flag's syntax and the stored shape all follow from its fields. */
export interface RuleForm<Name extends string = string, Key extends FieldKey = FieldKey> {
  /** Stored in workbooks, so it never changes. */
  kind: Name;
  /** Its name beside the other forms of its kind. */
  way: Message;
  fields: Field<Key>[];
  flag?: { name: string; help: string };
  /** The rule as a plain sentence, with people by their names. */
  describe(rule: Pick<RuleFields<string>, Key>): Message;
}

/** What is stored of a rule that was stated in this form. */
export type RuleOf<Form, Person = number> =
  Form extends RuleForm<infer Name, infer Key> ? { kind: Name } & Pick<RuleFields<Person>, Key> : never;

export function defineForm<Name extends string, Key extends FieldKey>(
  form: Omit<RuleForm<Name, Key>, "way">,
): RuleForm<Name, Key> {
  return { ...form, way: form.fields.some(({ key }) => key === "people") ? message("By name") : message("By column") };
}

export function columnField(hint?: Message): Field<"column"> {
  return { key: "column", label: message("Column"), hint };
}

export function columnsField(hint: Message): Field<"columns"> {
  return { key: "columns", label: message("Columns"), hint };
}

/** A stored rule may have lost all its people. */
export function peopleOrNobody(names: string[]): TextList {
  return listOf(names.length > 0 ? names : [message("nobody")]);
}

export const PEOPLE: Field<"people"> = { key: "people", label: message("People") };
export const SEVERAL_PEOPLE: Field<"people"> = { ...PEOPLE, least: 2 };
export const LINK_COLUMN = columnField(message("Its cells hold a tag that people share, or other people's names."));
export const VALUE: Field<"value"> = { key: "value", label: message("Value") };
export const GROUP: Field<"group"> = { key: "group", label: message("Group number or name"), initial: "1" };
