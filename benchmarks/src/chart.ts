/** Upshot's time over a peer's, and the most that it should be. */
export interface Ratio {
  readonly title: string;
  readonly peer: string;
  readonly ratio: number;
  readonly target: number;
}

const [LABELS, PLOT, ROW, TOP] = [430, 360, 26, 56];
const TICKS = [1 / 16, 1 / 4, 1, 4, 16];

/** A log scale, so that twice as fast and twice as slow look alike. */
function xOf(ratio: number): number {
  return Math.round(LABELS + (PLOT / 8) * (4 + Math.max(-4, Math.min(4, Math.log2(ratio)))));
}

function text(x: number, y: number, anchor: string, content: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function row({ title, peer, ratio, target }: Ratio, index: number): string {
  const y = TOP + index * ROW;
  const [left, width] = [Math.min(xOf(ratio), xOf(1)), Math.abs(xOf(ratio) - xOf(1))];
  return [
    text(LABELS - 12, y + 13, "end", `${title.replaceAll("`", "")} · ${peer}`),
    `<rect x="${left}" y="${y}" width="${Math.max(width, 1)}" height="17" fill="${ratio <= 1 ? "#2a7ab0" : "#d9822b"}"/>`,
    `<path d="M${xOf(target)} ${y - 2}v21" stroke="#111" stroke-width="2"/>`,
    text(LABELS + PLOT + 52, y + 13, "end", `${ratio.toFixed(2)}×`),
  ].join("");
}

export function drawChart(ratios: readonly Ratio[]): string {
  const [width, height] = [LABELS + PLOT + 64, TOP + ratios.length * ROW + 8];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" role="img">`,
    "<title>Upshot's time over each peer's</title>",
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(width / 2, 20, "middle", "Upshot's time over the peer's: left of 1× is faster. The black mark is the target."),
    ...TICKS.map(
      (tick) =>
        `<path d="M${xOf(tick)} ${TOP - 6}V${height - 8}" stroke="#ccc"/>${text(xOf(tick), TOP - 12, "middle", tick < 1 ? `1/${1 / tick}×` : `${tick}×`)}`,
    ),
    ...ratios.map(row),
    "</svg>\n",
  ].join("\n");
}
