/** One thing that can be seen in a row or a column, and the verdict that it points to. */
export interface Sign<Subject, Outcome> {
  /** A few plain words for what was seen, such as "sums the rows above". For developers, so not translated. */
  name: string;
  means: Outcome;
  shows(subject: Subject): boolean;
}

/** Signs are listed from the surest to the weakest, and the first that shows decides. Its name says why. */
export function firstSign<Subject, S extends Sign<Subject, unknown>>(
  signs: readonly S[],
  subject: Subject,
): S | undefined {
  return signs.find((sign) => sign.shows(subject));
}

export function sign<Subject, const Outcome>(
  name: string,
  means: Outcome,
  shows: (subject: Subject) => boolean,
): Sign<Subject, Outcome> {
  return { name, means, shows };
}

/** Signs that count only where something else is seen too, which then opens their names. */
export function among<Subject, Outcome>(
  name: string,
  holds: (subject: Subject) => boolean,
  signs: Sign<Subject, Outcome>[],
): Sign<Subject, Outcome>[] {
  return signs.map((one) => sign(`${name}: ${one.name}`, one.means, (subject) => holds(subject) && one.shows(subject)));
}
