/** Prints a Markdown table a row at a time, so that a long run shows its progress. */
export function startTable(...headings: string[]): (...cells: string[]) => void {
  const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  printRow(...headings);
  printRow(...headings.map(() => "---"));
  return printRow;
}
