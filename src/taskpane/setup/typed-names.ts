import { type Text, inQuotes, message } from "../../common/message";
import { Directory } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import type { PersonRef } from "../../settings/records";

/** The picked people, and those whose names are only typed. A typed name counts where it can mean just one person. */
export function withTypedNames(
  roster: Roster | undefined,
  picked: PersonRef[],
  typed = "",
): { people: PersonRef[]; fault?: Text } {
  if (!roster || typed.trim() === "") return { people: picked };
  const [directory, index] = [new Directory(roster), indexOf(roster)];
  const people = [...picked];
  for (const entry of directory.entriesIn(typed)) {
    const [person, namesake] = directory.matches(entry);
    if (person === undefined || namesake !== undefined) {
      return { people: picked, fault: message("Who is {name}? Pick a name, or clear it.", { name: inQuotes(entry) }) };
    }
    if (!people.some((ref) => index.find(ref) === person)) people.push(index.refer(person));
  }
  return { people };
}
