export { WISHES, WISH_TITLES, type Wish, orderWishes } from "../wishes";
export { type RuleDraft, completeRule, describeMissing, isUntouched, newDraft } from "./draft";
export type { Field, FieldKey, RuleFields } from "./form";
export { jigsawSizes } from "./jigsaw";
export type { RuleKind } from "./kind";
export { type Form, RULE_FORMS, RULE_KINDS, type RuleName, type RuleRequest, formOf, kindOf } from "./kinds";
export { columnsOf, describeRule, wishesIn } from "./stated";
export { ruleSchema } from "./stored";
export { type Value, valuesIn, valuesOf } from "./values";
