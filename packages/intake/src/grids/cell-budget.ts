import { tooManyCells } from "../files/unreadable-file.ts";
import { LIMITS } from "../limits.ts";
import type { Cell } from "./grid.ts";

/** What else takes memory, in filled cells. */
const COST = { row: 3, emptyCell: 1 / 3, character: 1 / 100 };

/** Bounds the memory that one file takes. A few kB of a packed or repeating format can stand for any number of cells. */
export class CellBudget {
  private left: number = LIMITS.cells;
  private rows = 0;

  spend(cells: number): void {
    this.left -= cells;
    if (!(this.left >= 0)) throw tooManyCells();
  }

  spendOnRow(cells: readonly Cell[]): void {
    this.rows += 1;
    if (this.rows > LIMITS.rowsInFile) throw tooManyCells();
    let cost = COST.row;
    for (const cell of cells) {
      if (cell === "") cost += COST.emptyCell;
      else cost += typeof cell === "string" ? Math.max(1, cell.length * COST.character) : 1;
    }
    this.spend(cost);
  }
}
