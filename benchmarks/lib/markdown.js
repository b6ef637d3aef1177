import { format } from 'prettier';

/** A titled table, laid out as the docs are. */
export async function markdown({ title, columns, rows }) {
  const escaped = (cell) => String(cell).replaceAll('|', '\\|');
  const line = (cells) => `| ${cells.map(escaped).join(' | ')} |`;
  const rule = columns.map(() => '---');
  const table = [columns, rule, ...rows].map(line).join('\n');
  const text = await format(`### ${title}\n\n${table}`, { parser: 'markdown' });
  return text.trimEnd();
}

/** Seconds, to about three digits. */
export function duration(seconds) {
  return seconds < 0.9995 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toPrecision(3)} s`;
}
