import { describeCell, keyOf, problemAt, throwIfAny, type CellRef, type Problem, type ProblemCode } from "../../common";
import { Fault } from "../cells/values";
import { cellOf, type Layout } from "../reading";

/** Gathers what is wrong with a table's cells, so that all of it is reported at once. */
export class Faults {
  /** By message, since a cell that heads many others is read once for each. */
  private readonly problems = new Map<string, Problem>();
  private readonly ids = new Map<string, CellRef>();

  constructor(private readonly layout: Layout) {}

  /** The value, or nothing if it is a fault, which is noted. */
  check<T>(row: number, column: number, code: ProblemCode, value: T | Fault): T | undefined {
    if (!(value instanceof Fault)) return value;
    const problem = problemAt(cellOf(this.layout, row, column), code, value.text);
    this.problems.set(problem.message, problem);
    return undefined;
  }

  /** The same for an id, which must also be new. */
  checkId(row: number, column: number, value: string | Fault): string | undefined {
    const id = this.check(row, column, "id", value);
    if (id === undefined) return undefined;
    const first = this.ids.get(keyOf(id));
    if (!first) this.ids.set(keyOf(id), cellOf(this.layout, row, column));
    else {
      const text = `The id "${id}" is also in ${describeCell(first)}. Give each slot its own id.`;
      this.check(row, column, "duplicate-id", new Fault(text));
    }
    return id;
  }

  addAll(other: Faults): void {
    for (const [message, problem] of other.problems) this.problems.set(message, problem);
  }

  throwIfAny(): void {
    throwIfAny([...this.problems.values()]);
  }
}
