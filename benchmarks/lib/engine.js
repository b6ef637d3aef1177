// Measurements of the counting engine, without the page.
/* global counting, WorkerPool */
import { existsSync, readFileSync } from 'node:fs';

/** Every rooted grid up to these darts, as CSV, unless `more` says otherwise. */
export function table(darts, more) {
  const sizes = { from: 1, to: darts };
  return { family: 'hypermaps', kind: 'rooted', sizes, totals: false, format: 'csv', ...more };
}

/** The module is loaded first, as on a page that is already open. Further workers start on the clock. */
function timed(page, call, requests) {
  return page.evaluate(
    async ([call, requests]) => {
      await counting.countLimits();
      const start = performance.now();
      for (const request of requests) await counting[call](request);
      return (performance.now() - start) / 1000;
    },
    [call, requests],
  );
}

/** The wall time of some calls to one function of the engine, one after another. */
export function engineSeconds(browser, call, requests, cores = 1) {
  return browser.onEngine((page) => timed(page, call, requests), { cores });
}

/** The wall time until the page has had every row of these tables as text. No file is stored. */
export function tableSeconds(browser, requests, cores = 1) {
  const inPage = async (requests) => {
    const pool = new WorkerPool();
    await pool.main.call('limits', []);
    const start = performance.now();
    for (const request of requests) await pool.parts(request, {}, async ({ text }) => text.length);
    return (performance.now() - start) / 1000;
  };
  return browser.onEngine((page) => page.evaluate(inPage, requests), { cores });
}

/** The peak resident memory of the tab that downloads a table on one worker. Only Linux tells. */
export function peakMegabytes(browser, request) {
  if (!existsSync('/proc/self/status')) return undefined;
  const peak = (id) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1] ?? 0;
  const work = async (page) => {
    await timed(page, 'downloadTable', [request]);
    const ids = await browser.rendererIds();
    const kibibytes = Math.max(...ids.map(peak));
    return (1024 * kibibytes) / 1e6;
  };
  return browser.onEngine(work, { cores: 1 });
}
