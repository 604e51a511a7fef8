import { alike } from "./alike";
import { apart } from "./apart";
import { atLeast } from "./at-least";
import { atMost } from "./at-most";
import { avoid } from "./avoid";
import { away } from "./away";
import { choices } from "./choices";
import type { RuleForm, RuleOf } from "./form";
import { free } from "./free";
import { friends } from "./friends";
import { jigsaw } from "./jigsaw";
import { host } from "./host";
import type { RuleKind } from "./kind";
import { noLone } from "./no-lone";
import { notIn } from "./not-in";
import { pin } from "./pin";
import { preferApart } from "./prefer-apart";
import { preferTogether } from "./prefer-together";
import { ranks } from "./ranks";
import { ratings } from "./ratings";
import { same } from "./same";
import { spread } from "./spread";
import { together } from "./together";
import { within } from "./within";

/** In the order in which the pane and the command's help show them. */
const KINDS = [
  together,
  apart,
  pin,
  notIn,
  spread,
  noLone,
  atLeast,
  atMost,
  within,
  same,
  jigsaw,
  host,
  away,
  free,
  friends,
  choices,
  ranks,
  ratings,
  preferTogether,
  preferApart,
  avoid,
  alike,
];

/** A rule or wish as the user stated it, and as it is stored. */
export type RuleRequest<Person = number> = RuleOf<(typeof KINDS)[number]["forms"][number], Person>;
export type RuleName = RuleRequest["kind"];
export type Form = RuleForm<RuleName>;

export const RULE_KINDS = KINDS as unknown as RuleKind<Form>[];
export const RULE_FORMS = RULE_KINDS.flatMap(({ forms }) => forms);

export function formOf(name: RuleName): Form {
  return RULE_FORMS.find(({ kind }) => kind === name)!;
}

export function kindOf(name: RuleName): RuleKind<Form> {
  return RULE_KINDS.find(({ forms }) => forms.includes(formOf(name)))!;
}
