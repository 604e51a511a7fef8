import {
  Heart12Filled,
  HeartOff16Regular,
  Link12Regular,
  Pin12Filled,
  Prohibited12Regular,
  Warning12Regular,
} from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { message } from "../../../common/message";
import type { Relationships } from "../../../planner/rules/kind";
import type { PersonMarks } from "../../../planner/relationships";

export const MARKS = {
  pinned: { Icon: Pin12Filled, label: message("Pinned") },
  ruled: { Icon: Link12Regular, label: message("Under a rule") },
  friendless: { Icon: HeartOff16Regular, label: message("Without a friend") },
  short: { Icon: Warning12Regular, label: message("A rule or wish is not met") },
  // These three tell how somebody stands to the picked person.
  friend: { Icon: Heart12Filled, label: message("Friend") },
  with: { Icon: Link12Regular, label: message("Keep with") },
  from: { Icon: Prohibited12Regular, label: message("Keep from") },
};

export type Mark = keyof typeof MARKS;

export function ownMarks({ isPinned, isRuled, lacksFriend, fallsShort }: PersonMarks): Mark[] {
  const marks: Mark[] = isPinned ? ["pinned"] : isRuled ? ["ruled"] : [];
  return lacksFriend ? [...marks, "friendless"] : fallsShort ? [...marks, "short"] : marks;
}

export function tiedPeople({ friends, keepWith, keepFrom }: Relationships): [Mark, number[]][] {
  return [
    ["friend", friends],
    ["with", keepWith],
    ["from", keepFrom],
  ];
}

export function MarkIcon({ mark }: { mark: Mark }): ReactElement {
  const { Icon } = MARKS[mark];
  return <Icon className={`mark ${mark}`} />;
}
