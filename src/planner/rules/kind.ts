import type { Wish } from "../wishes";
import type { FieldKey, RuleForm } from "./form";

type AnyForm = Omit<RuleForm<string, FieldKey>, "describe">;

/** All that the user sees of one kind of rule or wish. */
export interface RuleKind<Form = RuleForm> {
  id: string;
  title: string;
  sort: "rule" | "wish" | "objective";
  hint: string;
  forms: Form[];
  /** Its place in the order of wishes. */
  wish?: Wish;
  /** Whether its column says what people are like, and so is still mixed on. */
  describesPeople?: boolean;
}

export function defineKind<Forms extends AnyForm[]>(
  kind: RuleKind<Forms[number]> & { forms: Forms },
): RuleKind<Forms[number]> {
  return kind;
}
