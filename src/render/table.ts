/** Rows as text in aligned columns. Numbers are set to the right. */
export function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths: number[] = [];
  const isNumeric: boolean[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, String(cell).length);
      isNumeric[column] ||= typeof cell === 'number';
    });
  }
  const pad = (cell: string | number, column: number): string =>
    isNumeric[column] ? String(cell).padStart(widths[column]) : String(cell).padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

export function csv(rows: readonly (readonly (string | number | boolean)[])[]): string {
  const field = (cell: string | number | boolean): string => {
    // A spreadsheet would run a text that starts like a formula.
    const text = typeof cell === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : String(cell);
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}
