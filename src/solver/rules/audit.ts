import type { Assignment, Problem } from "../problem";
import { audit } from "../rulebook/audit";

export { peopleMoved } from "../constraints/max-moves";

export function auditRules(problem: Problem, assignment: Assignment): { rule: number; people: number[] }[] {
  return audit(problem, assignment).shortfalls.flatMap(({ tier, rule, people }) =>
    tier === "rules" ? [{ rule: rule!, people }] : [],
  );
}
