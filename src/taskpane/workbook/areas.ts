// Rectangles of cells, and their A1 addresses.
import { cellAddress } from "../../model/addresses";
import type { Area, SheetCell } from "./workbook";

/** Without its sheet: "A1:H19", or "$A$1:$H$19" if `anchor` is "$". */
export function localAddress({ row, column, rows, columns }: Area, anchor: "" | "$" = ""): string {
  const last = rows * columns > 1 ? `:${cellAddress(row + rows - 1, column + columns - 1, anchor)}` : "";
  return cellAddress(row, column, anchor) + last;
}

export function addressOf(area: Area, anchor: "" | "$" = ""): string {
  const sheet = /^([A-Za-z_]+|Sheet\d+)$/.test(area.sheet) ? area.sheet : `'${area.sheet.replaceAll("'", "''")}'`;
  return `${sheet}!${localAddress(area, anchor)}`;
}

/** An area placed from the top left of another. */
export function within(origin: Area, row: number, column: number, rows = 1, columns = 1): Area {
  return { sheet: origin.sheet, row: origin.row + row, column: origin.column + column, rows, columns };
}

/** The row just past its last. */
export const bottomOf = (area: Area): number => area.row + area.rows;
export const rightOf = (area: Area): number => area.column + area.columns;

export function contains(outer: Area, inner: Area): boolean {
  const rows = outer.row <= inner.row && bottomOf(inner) <= bottomOf(outer);
  return outer.sheet === inner.sheet && rows && outer.column <= inner.column && rightOf(inner) <= rightOf(outer);
}

export function union(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const [rows, columns] = [Math.max(bottomOf(a), bottomOf(b)) - row, Math.max(rightOf(a), rightOf(b)) - column];
  return { sheet: a.sheet, row, column, rows, columns };
}

export function overlap(a: Area, b: Area): Area | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const [rows, columns] = [Math.min(bottomOf(a), bottomOf(b)) - row, Math.min(rightOf(a), rightOf(b)) - column];
  return a.sheet === b.sheet && rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

export function isFilled({ value, formula }: SheetCell): boolean {
  return value !== null || formula !== undefined;
}
