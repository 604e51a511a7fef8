import { type Message, type Text, type TextList, listOf, message } from "../common/message";
import type { RoundPlan } from "./event-request";
import { groupTitle } from "./group-names";

/** Puts people and groups into words. */
export class Wording {
  constructor(
    readonly personNames: string[],
    private readonly groupNames: string[],
    /** Empty where the roster is not split. */
    private readonly sectionLabels: string[] = [],
  ) {}

  people(people: number[], limit = 6): TextList {
    return listOf(
      people.map((person) => this.personNames[person]),
      limit,
    );
  }

  group(group: number): Text {
    return groupTitle(this.groupNames[group]);
  }

  groups(groups: number[], joiner: "and" | "or" = "and"): TextList {
    return listOf(
      groups.map((group) => this.group(group)),
      6,
      joiner,
    );
  }

  get groupCount(): number {
    return this.groupNames.length;
  }

  get hasSections(): boolean {
    return this.sectionLabels.length > 1;
  }

  /** A sentence about one section, with its name where there are several. */
  inSection(section: number, sentence: Message): Message {
    return this.hasSections ? inSection(this.sectionLabels[section], sentence) : sentence;
  }
}

export function inSection(label: string, sentence: Text): Message {
  return message('In section "{label}": {sentence}', { label, sentence });
}

/** A sentence about one of several rounds, with its name or else its number. */
export function inRound<Sentence extends Text>(
  { rounds, roundPlans }: { rounds: number; roundPlans?: RoundPlan[] },
  round: number,
  sentence: Sentence,
): Sentence | Message {
  if (rounds === 1) return sentence;
  const column = roundPlans?.[round]?.name;
  return column
    ? message("{column}: {sentence}", { column, sentence })
    : message("Round {round, number}: {sentence}", { round: round + 1, sentence });
}

/** Whole sentences, one after the other. */
export function paragraph(first: Message, ...rest: Text[]): Message {
  return rest.reduce<Message>((before, sentence) => message("{before} {sentence}", { before, sentence }), first);
}

/** Each message once. */
export function distinctMessages<Item extends Text>(messages: Item[]): Item[] {
  return [...new Map(messages.map((item) => [JSON.stringify(item), item])).values()];
}
