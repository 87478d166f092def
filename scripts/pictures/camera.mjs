const FRAME_MS = 40;
const QUALITY = 60;

function advanceAnimations(ms) {
  for (const animation of globalThis.document.getAnimations()) {
    const time = animation.currentTime + ms;
    if (time >= animation.effect.getComputedTiming().endTime) animation.finish();
    else animation.currentTime = time;
  }
}

/** Stops the page's time and moves it on a frame at a time, so a slow machine drops no frame. */
export async function createCamera(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);

  const { width, height } = page.viewportSize();
  const scale = await page.evaluate(() => globalThis.devicePixelRatio);
  const film = { width: width * scale, height: height * scale, frames: [] };

  async function step() {
    await page.clock.runFor(FRAME_MS);
    await page.evaluate(advanceAnimations, FRAME_MS);
  }

  async function shoot() {
    const { data } = await devtools.send('Page.captureScreenshot', {
      format: 'webp',
      quality: QUALITY,
      clip: { x: 0, y: 0, width, height, scale },
    });
    const still = Buffer.from(data, 'base64');
    const last = film.frames.at(-1);
    if (last?.still.equals(still)) last.ms += FRAME_MS;
    else film.frames.push({ still, ms: FRAME_MS });
  }

  return {
    film,
    /** Films for this long. `beforeFrame` gets the share of the time that has passed. */
    async roll(ms, beforeFrame) {
      const count = Math.round(ms / FRAME_MS);
      for (let frame = 1; frame <= count; frame++) {
        await beforeFrame?.(frame / count);
        await step();
        await shoot();
      }
    },
    /** Lets time pass and films only its end, which saves the frames of a spring's long tail. */
    async rest(ms) {
      for (let passed = 0; passed < ms; passed += FRAME_MS) await step();
      await shoot();
      film.frames.at(-1).ms += ms - FRAME_MS;
    },
  };
}
