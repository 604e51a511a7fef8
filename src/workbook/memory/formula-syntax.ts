import { type Term, mapTerms } from "../../files/package/formulas";

/** A pair of brackets in a formula. */
export interface Call {
  /** The function in capitals; "" for plain brackets, and "{" for an array of constants. */
  name: string;
  /** The tokens of each argument. What stands in inner brackets counts as one. */
  args: string[][];
}

/** A reference, a name or a number, with the brackets around it and its argument in each, the innermost last. */
export interface Operand {
  term: Term;
  within: { call: Call; arg: string[] }[];
}

export interface ParsedFormula {
  operands: Operand[];
  calls: Call[];
  /** Whether a file may hold it. Excel offers to repair a workbook with any other. */
  isWellFormed: boolean;
}

/** Stands for a term, so that the brackets and commas inside it are not taken for the formula's. */
const TERM_MARK = "\ue000";
const TOKEN = /"(?:[^"]|"")*"|<=|>=|<>|\S/gu;
const BINARY = /^([*/^&=<>:]|<=|>=|<>)$/;
/** Any other word that starts with a digit or a point is neither a number nor a name. */
const NUMBER_OR_NAME = /^((\d+\.?\d*|\.\d+)(E\d*)?|[^\d.?].*)$/is;

export function parseFormula(formula: string): ParsedFormula {
  const terms: Term[] = [];
  const marked = mapTerms(formula.replace(/^=/, ""), (term) => (terms.push(term), TERM_MARK));
  const parsed: ParsedFormula = { operands: [], calls: [], isWellFormed: true };
  const need = (condition: boolean): void => void (parsed.isWellFormed &&= condition);
  const open: Call[] = [];
  let [wantsValue, callee, previous, termsRead] = [true, "", "", 0];

  for (const token of marked.match(TOKEN) ?? []) {
    const call = open.at(-1);
    const term = token === TERM_MARK ? terms[termsRead++] : undefined;
    const endsArgument = /^[,;)}]$/.test(token);
    if (!endsArgument && !term?.isCall) call?.args.at(-1)!.push(term?.text ?? token);

    if (term?.isCall) {
      need(wantsValue);
      callee = term.local.toUpperCase();
    } else if (term) {
      // A space between two references is their intersection.
      need(wantsValue || (previous === TERM_MARK && term.range !== undefined && /\D/.test(terms[termsRead - 2].text)));
      need(NUMBER_OR_NAME.test(term.name ?? "0") && !(call?.name === "{" && term.range));
      parsed.operands.push({ term, within: open.map((outer) => ({ call: outer, arg: outer.args.at(-1)! })) });
      wantsValue = false;
    } else if (token === "(" || token === "{") {
      // LAMBDA(…) may be called at once.
      need(wantsValue || (token === "(" && previous === ")"));
      open.push({ name: token === "{" ? "{" : callee, args: [[]] });
      parsed.calls.push(open.at(-1)!);
      [wantsValue, callee] = [true, ""];
    } else if (endsArgument) {
      const isArray = call?.name === "{";
      const mayBeEmpty = !isArray && call?.name !== "" && call?.args.at(-1)!.length === 0;
      need(call !== undefined && (!wantsValue || mayBeEmpty) && (token === "," || isArray === (token !== ")")));
      wantsValue = token === "," || token === ";";
      if (wantsValue) call?.args.push([]);
      else open.pop();
    } else if (token.length > 1 && token.startsWith('"')) {
      need(wantsValue);
      wantsValue = false;
    } else {
      need(token === "+" || token === "-" || (!wantsValue && (token === "%" || BINARY.test(token))));
      wantsValue = token !== "%";
    }
    previous = token;
  }
  need(!wantsValue && open.length === 0);
  return parsed;
}
