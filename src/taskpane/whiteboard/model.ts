export interface Pupil {
  /** Their sheet row. */
  row: number;
  name: string;
  role?: string;
}

/** All that the whiteboard shows. It is plain data, so it can go to Excel's dialog, and holds no mark, rule or wish. */
export interface WhiteboardContent {
  round?: string;
  groups: { title: string; pupils: Pupil[] }[];
  away: Pupil[];
  isBusy: boolean;
  /** Whether the pane has a refusal or a question, which may name rules and so is not for the class to read. */
  needsTeacher: boolean;
}

export type WhiteboardAction = { kind: "shuffle" | "close" } | { kind: "away" | "back"; row: number };

/** Excel's dialog says "ready" when it can be sent the content. */
export type FromDialog = WhiteboardAction | { kind: "ready" };
