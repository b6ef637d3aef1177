import { execFileSync } from 'node:child_process';

/** `count` seeded rooted hypermaps of each genus. */
export function samples(cli, darts, genera, count) {
  return genera.flatMap((genus) => {
    const args = ['sample', '--darts', darts, '--genus', genus, '--count', count, '--seed', 1];
    const text = execFileSync(cli, [...args.map(String), '--format', 'jsonl'], {
      encoding: 'utf8',
    });
    const lines = text.trim().split('\n');
    return lines.map((line) => JSON.parse(line));
  });
}
