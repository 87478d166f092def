/**
 * Returns the milliseconds that the page's main thread worked during `work`. Thread ticks stop while
 * the thread waits for a core, so other processes disturb them less than they do a wall clock.
 */
export async function mainThreadTime(page, work) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function read() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
  }

  const before = await read();
  await work();
  const after = await read();
  const spent = (name) => after[name] - before[name];
  return {
    total: spent('TaskDuration'),
    script: spent('ScriptDuration'),
    style: spent('RecalcStyleDuration'),
    layout: spent('LayoutDuration'),
  };
}

/** Returns the bytes of JavaScript heap that garbage collection cannot free. */
export async function liveHeap(page) {
  const devtools = await page.context().newCDPSession(page);
  // What the first pass frees of the DOM can let go of more objects.
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize;
}
