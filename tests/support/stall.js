const LONG_CALLS = ['count', 'tableResidues', 'tablePart', 'galleryFile'];

/** Holds back some of the workers' calls, so that a test can step in while they run. */
export async function stallWorkers(page, calls = LONG_CALLS) {
  await page.addInitScript((calls) => {
    const post = Worker.prototype.postMessage;
    window.held = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const isLong = calls.includes(message.method);
      const send = () => post.call(this, message, ...rest);
      if (!window.stalling || !isLong) {
        send();
      } else if (window.passes > 0) {
        window.passes--;
        send();
      } else {
        window.held.push(send);
      }
    };
  }, calls);
  return {
    /** So many long calls still go through. */
    start: (passes = 0) =>
      page.evaluate((passes) => {
        window.stalling = true;
        window.passes = passes;
      }, passes),
    reached: () => page.waitForFunction(() => window.held.length > 0),
    /** Later calls go through, and those that are held stay so. */
    stop: () => page.evaluate(() => (window.stalling = false)),
    release: () => page.evaluate(() => window.held.splice(0).forEach((send) => send())),
  };
}
