// The letters of A1 addresses. Rows and columns count from 0.

/** The column that the letters at the start of an address name. */
export function columnNumber(address: string): number {
  let number = 0;
  for (let i = 0; address.charCodeAt(i) > 64; i++) number = 26 * number + (address.charCodeAt(i) % 32);
  return number - 1;
}

export function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** "H19", or "$H$19" if `anchor` is "$". */
export function cellAddress(row: number, column: number, anchor: "" | "$" = ""): string {
  return `${anchor}${columnName(column)}${anchor}${row + 1}`;
}
