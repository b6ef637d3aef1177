// Measurements of the Counts page itself.
const route = (grid) => `#/counts?${new URLSearchParams(grid)}`;

/** The page's test that it shows the grid asked for. A triangle has axes only with its numbers. */
function isPainted() {
  return (
    document.querySelector('.counts-axes, .counts-chart') &&
    !document.querySelector('.counts-main [aria-busy="true"]')
  );
}

/** The page's own measure of the seconds from a new address to its picture. */
async function timeToPaint(hash, isPainted) {
  const start = performance.now();
  await new Promise((changed) => {
    addEventListener('hashchange', changed);
    location.hash = hash;
  });
  do await new Promise(requestAnimationFrame);
  while (!isPainted());
  await new Promise((painted) => setTimeout(painted));
  return (performance.now() - start) / 1000;
}

/** From a change of the address, on a page that shows a small grid and its picture, to the frame after the answer. */
export function paintSeconds(browser, grid) {
  const smallSize = grid.family === 'maps' ? { edges: 3 } : { darts: 3 };
  return browser.onSite(route({ ...grid, genus: 0, ...smallSize }), async (page) => {
    await page.waitForSelector('.counts-example [data-dart]', { state: 'attached' });
    return page.evaluate(`(${timeToPaint})(${JSON.stringify(route(grid))}, ${isPainted})`);
  });
}

/** The main-thread tasks over 50 ms, in seconds, while each slider is dragged there and back. */
export function longTasksWhileDragging(browser, { viewport, slowdown = 1 } = {}) {
  return browser.onSite(route({ genus: 0, darts: 1 }), async (page) => {
    if (viewport) await page.setViewportSize(viewport);
    await page.waitForFunction(isPainted);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    await page.evaluate(() => {
      globalThis.longTasks = [];
      new PerformanceObserver((list) => {
        globalThis.longTasks.push(...list.getEntries().map(({ duration }) => duration / 1000));
      }).observe({ type: 'longtask' });
    });
    // The genus moves at the most darts, where grids are largest.
    for (const [name, stops] of [
      ['Darts', [1]],
      ['Genus', [1, 0]],
    ]) {
      const track = page.locator('[data-track]', { has: page.getByRole('slider', { name }) });
      const { x, y, width, height } = await track.boundingBox();
      await page.mouse.move(x + 12, y + height / 2);
      await page.mouse.down();
      for (const stop of stops)
        await page.mouse.move(x + stop * width, y + height / 2, { steps: 100 });
      await page.mouse.up();
      await page.waitForFunction(isPainted);
    }
    if (!page.url().includes('darts=100')) throw new Error(`The drag ended at ${page.url()}.`);
    return page.evaluate(() => globalThis.longTasks);
  });
}
