// The files that course and meeting systems import. Their headers are the systems' own, in every language.
import { cellAddress } from "../../common/cells";
import { InputError } from "../../common/errors";
import { shortPrint } from "../../common/fingerprint";
import { format } from "../../common/language";
import { inQuotes, message } from "../../common/message";
import { groupTitle } from "../../planner/group-names";
import type { Result } from "../../planner/model";
import { meansNoLabel } from "../../roster/columns/text";
import { shownText } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import { NO_GROUP } from "../../solver/model";
import { isAddress } from "./for-groups";
import { shownCell } from "./handout";
import type { ImportSystem } from "./systems";

const MOST_IN_ZOOM = { rooms: 100, people: 1_000 };
const LOGIN = /login|log in|user ?name|net ?id/i;
const OTHERS = /parent|guardian|carer|manager|teacher|tutor/;
const CANVAS_FIELDS = ["canvas_user_id", "user_id", "login_id"];

export interface ImportFile {
  /** Empty for the file of members. Any other file is imported before it. */
  suffix: string;
  rows: string[][];
}

export interface ImportFiles {
  files: ImportFile[];
  /** Those who are in a group, but not in the file. */
  skipped: number[];
}

const isNoId = (text: string): boolean => text === "" || text.startsWith("#") || meansNoLabel(text);
const shownColumns = ({ columns }: Roster): Column[] => columns.filter(({ isHidden }) => !isHidden);

/** The column whose addresses tell the most people apart: their own, rather than a tutor's or a parent's. */
export function emailColumn(roster: Roster): Column | undefined {
  const isOthers = ({ words }: Column): number => +OTHERS.test(words);
  return shownColumns(roster)
    .map((column) => ({
      column,
      count: new Set(column.cells.map((cell) => String(cell).trim()).filter(isAddress)).size,
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => isOthers(a.column) - isOthers(b.column) || b.count - a.count)[0]?.column;
}

/** The column by which the system most likely knows people. */
export function guessIdColumn(system: ImportSystem, roster: Roster): Column | undefined {
  if (system === "zoom") return emailColumn(roster);
  const columns = shownColumns(roster).filter(({ cells }) => cells.some((cell) => cell !== ""));
  const login = columns.find(({ name }) => LOGIN.test(name) && !/last|count/i.test(name));
  const ids = columns.filter(({ leftOut }) => leftOut === "id");
  const canvasId = columns.find((column) => canvasField(column, roster) === "canvas_user_id");
  return (system === "canvas" ? canvasId : undefined) ?? login ?? emailColumn(roster) ?? ids[0];
}

/** A bare "ID" is Canvas's own only in its gradebook, beside the SIS columns. Elsewhere it is the school's. */
function canvasField({ name, cells }: Column, { columns }: Roster): string {
  const isGradebook = columns.some((other) => /^SIS /i.test(other.name));
  if (/canvas.*id/i.test(name) || (isGradebook && /^id$/i.test(name))) return "canvas_user_id";
  return LOGIN.test(name) || cells.some((cell) => isAddress(String(cell))) ? "login_id" : "user_id";
}

/** Refuses what no search could make importable. */
export function checkImport(system: ImportSystem, id: Column | undefined, course = ""): asserts id is Column {
  if (!id) throw new InputError(message("Choose the column that holds each person's ID or email."));
  if (system === "moodle" && course.trim() === "") {
    throw new InputError(message("Moodle needs the course's short name."));
  }
}

/** The system would put one person in two groups, and leave the other out. */
function refuseSharedId({ rows }: Roster, column: Column, people: number[]): void {
  const owners = new Map<string, number>();
  for (const person of [...people].sort((a, b) => a - b)) {
    const id = shownText(column, person);
    const owner = owners.get(id.toLowerCase());
    if (owner !== undefined) {
      const [first, second] = [owner, person].map((one) => cellAddress(rows[one], column.index));
      throw new InputError(
        message(
          "{first} and {second} both hold {id}, so the system cannot tell those two people apart. Correct one, or choose another column.",
          { first, second, id: inQuotes(id) },
        ),
      );
    }
    owners.set(id.toLowerCase(), person);
  }
}

export function importFiles(
  system: ImportSystem,
  result: Result,
  round: number,
  id?: Column,
  course = "",
): ImportFiles {
  checkImport(system, id, course);
  const { roster, groupNames } = result.plan;
  const { assignment, members } = result.rounds[round];
  // A title is never a bare number, which Moodle would take for a group's id.
  const titles = groupNames.map((name) =>
    format(system === "moodle" && !isNaN(+name) ? message("Group {number}", { number: name }) : groupTitle(name)),
  );
  // An ID keeps its leading zeros, but takes no thousands mark from its cell's format.
  const idOf = (person: number): string => shownText(id, person);
  const hasId = (person: number): boolean => (system === "zoom" ? isAddress(idOf(person)) : !isNoId(idOf(person)));
  const people = members.flat().filter(hasId);
  checkImport(system, people.length > 0 ? id : undefined, course);
  refuseSharedId(roster, id, people);
  const skipped = [...assignment.keys()].filter((person) => assignment[person] !== NO_GROUP && !hasId(person));
  const running = [...members.keys()].filter((group) => members[group].length > 0);
  const list = (header: string[], rowOf: (id: string, group: number) => string[]): ImportFile => ({
    suffix: "",
    rows: [header, ...people.map((person) => rowOf(idOf(person), assignment[person]))],
  });

  switch (system) {
    case "canvas": {
      const field = canvasField(id, roster);
      const ids = (own: string): string[] => CANVAS_FIELDS.map((other) => (other === field ? own : ""));
      return { skipped, files: [list([...CANVAS_FIELDS, "group_name"], (own, group) => [...ids(own), titles[group]])] };
    }
    case "moodle":
      return {
        skipped,
        files: [list(["username", "course1", "group1"], (own, group) => [own, course.trim(), titles[group]])],
      };
    case "zoom":
      if (running.length > MOST_IN_ZOOM.rooms || people.length > MOST_IN_ZOOM.people) {
        throw new InputError(
          message("Zoom takes at most {rooms, number} rooms and {people, number} people.", MOST_IN_ZOOM),
        );
      }
      return {
        skipped,
        files: [list(["Pre-assign Room Name", "Email Address"], (own, group) => [titles[group], own])],
      };
    case "blackboard": {
      // Codes are unique in a course, so next week's groups must not have this week's.
      const set = `MDGP_${shortPrint(members.map((group) => group.map(idOf).sort()).join(";"), 5)}`;
      const codeOf = (group: number): string => `${set}_${group + 1}`;
      const header = ["Group Code", "Title", "Description", "Group Set", "Self Enroll"];
      const groups = {
        suffix: "-groups",
        rows: [header, ...running.map((at) => [codeOf(at), titles[at], "", set, "N"])],
      };
      return { skipped, files: [groups, list(["Group Code", "User Name"], (own, group) => [codeOf(group), own])] };
    }
  }
}

/** The columns of a system's own template that wait for the groups. */
export function emptyColumns(roster: Roster): Column[] {
  return shownColumns(roster).filter(({ cells, words }) => words !== "" && cells.every((cell) => cell === ""));
}

/** The list itself, with the groups' names in one of its empty columns. */
export function filledTemplate(
  { plan: { roster, groupNames }, rounds }: Result,
  round: number,
  into: Column,
): ImportFiles {
  const columns = shownColumns(roster);
  const rows = [...rounds[round].assignment].map((group, person) =>
    columns.map((column) => (column === into ? (groupNames[group] ?? "") : shownCell(column, person))),
  );
  return { skipped: [], files: [{ suffix: "", rows: [columns.map(({ plainName }) => plainName), ...rows] }] };
}
