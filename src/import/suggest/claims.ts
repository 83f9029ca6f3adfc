import { HEADER_WORDS } from "../../slot-list/vocabulary/words";
import type { Cell } from "../../spreadsheet/cells";
import type { Answers } from "../../slot-list/answers";
import { headerAt } from "../../slot-list/reading";
import { TIME_ROLES, type Role } from "../../slot-list/roles";
import { spareColumns, type Candidate, type Claim } from "../find/candidate";
import { CELLS_PROFILED, cellsUnder, isTime } from "../../slot-list/column-kinds";
import { wordsOf } from "../../slot-list/header-meanings";

/** The columns that claim each role, while those claims are weighed against each other. */
export class Claims {
  readonly roles: Candidate["roles"];

  constructor(
    readonly layout: Candidate,
    readonly answers: Answers,
  ) {
    this.roles = { ...layout.roles };
  }

  isAnswered(role: Role): boolean {
    return this.answers.columns?.[role] !== undefined;
  }

  header(role: Role): string {
    return this.roles[role] ? headerAt(this.layout, this.roles[role][0].column) : "";
  }

  cells({ column }: Claim, most?: number): Cell[] {
    return cellsUnder(this.layout.sheet, this.layout.headerRow, column, most);
  }

  set(role: Role, claims: Claim[]): void {
    if (claims.length > 0) this.roles[role] = claims;
    else delete this.roles[role];
  }

  /** Takes roles away, though the user mapped them. */
  drop(...roles: Role[]): void {
    for (const role of roles) this.set(role, []);
  }

  /** Keeps a role's claims whose columns pass the test. */
  keep(role: Role, passes: (cells: Cell[], header: string) => boolean): void {
    if (this.isAnswered(role)) return;
    const kept = this.roles[role]?.filter((claim) => passes(this.cells(claim), headerAt(this.layout, claim.column)));
    this.set(role, kept ?? []);
  }

  dropUnanswered(...roles: Role[]): void {
    this.drop(...roles.filter((role) => !this.isAnswered(role)));
  }

  /** The columns whose header says nothing that we know, each with its cells. */
  unclaimed(): (Claim & { cells: Cell[] })[] {
    return spareColumns(this.layout)
      .filter(
        (column) => !HEADER_WORDS.descriptive.test(wordsOf(headerAt(this.layout, column)).replace(/flight|flt/, "")),
      )
      .map((column) => ({ column, rank: 0, cells: this.cells({ column, rank: 0 }, CELLS_PROFILED) }));
  }

  /** The cells of these roles in the first rows that have a time. */
  sample(...roles: Role[]): (Cell | undefined)[][] {
    const { sheet, headerRow } = this.layout;
    const cellsOf = (row: (Cell | undefined)[], of: Role[]): (Cell | undefined)[] =>
      of.map((role) => this.roles[role] && row[this.roles[role][0].column]);
    return sheet.rows
      .slice(headerRow + 1, headerRow + 2000)
      .filter((row) => row && cellsOf(row, TIME_ROLES).some((cell) => cell && isTime(cell)))
      .map((row) => cellsOf(row, roles));
  }
}
