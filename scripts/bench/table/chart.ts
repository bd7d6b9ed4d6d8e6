export interface Bar {
  title: string;
  ratio: number;
  highlighted: boolean;
}

const WIDTH = 700;
const LEFT = 190;
const LONGEST = 450;
const TOP = 52;
const STEP = 30;

/** Bars from zero, fastest first, with a line at the baseline's 1. */
export function ratioChart(caption: string, bars: Bar[]): string {
  const scale = LONGEST / Math.max(...bars.map(({ ratio }) => ratio));
  const bottom = TOP + bars.length * STEP;
  const rows = bars
    .toSorted((a, b) => a.ratio - b.ratio)
    .map(({ title, ratio, highlighted }, index) => {
      const length = Math.round(ratio * scale);
      return `  <g transform="translate(${LEFT} ${TOP + index * STEP})" font-weight="${highlighted ? 700 : 400}">
    <text x="-10" y="15" text-anchor="end">${title}</text>
    <rect width="${length}" height="20" rx="2" fill="${highlighted ? '#2f62d9' : '#b4bcc8'}"/>
    <text x="${length + 8}" y="15">${ratio.toFixed(2)}</text>
  </g>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 10}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1c2330">
  <title>${caption}</title>
  <rect width="100%" height="100%" rx="6" fill="#fff"/>
  <text x="16" y="28" font-size="14" font-weight="700">${caption}</text>
${rows.join('\n')}
  <path d="M${LEFT + Math.round(scale)} ${TOP - 6}V${bottom - 4}" stroke="#1c2330" stroke-dasharray="3 3"/>
</svg>
`;
}
