// Requests at the limits of the Series page and its two commands.
import { duration } from './lib/markdown.js';

const REQUESTS = [
  'series --genus 40 --parameter t',
  'series --genus 10 --parameter pqr',
  'series --genus 5 --at 1/97,1/89,1/83',
  'series --genus 1 --roots 4 --order 12',
  'sequenced --genus 3 --darts 28 --faces 6 --hyperedges 7 --root-degree 4 --degrees 1,2,3,3,4,4',
];

export default async function series({ cli, measure, cpuSeconds }) {
  const rows = [];
  for (const request of REQUESTS) {
    const seconds = await measure(3, () => cpuSeconds(cli, request.split(' ')));
    rows.push([`\`${request}\``, duration(seconds)]);
  }
  return [{ title: 'Series at their limits', columns: ['Command', 'CPU time'], rows }];
}
