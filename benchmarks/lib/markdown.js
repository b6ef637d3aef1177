import { format } from 'prettier';

/** A titled table, laid out as the docs are. */
export async function markdown({ title, columns, rows }) {
  const lines = [columns, columns.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`,
  );
  return (await format(`### ${title}\n\n${lines.join('\n')}`, { parser: 'markdown' })).trimEnd();
}

/** Seconds, to about three digits. */
export function duration(seconds) {
  return seconds < 0.9995 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toPrecision(3)} s`;
}
