// The README's film: the main entry through react-native-web, with real mouse input.
import { createCamera } from './camera.mjs';

const SCENERY = `
  <style>
    body { background: #ffe3cf !important }
    code {
      position: fixed; inset: auto 0 0; background: #261519; color: #ffd0ab;
      font: 13px/44px ui-monospace, monospace; text-align: center;
    }
    #pointer {
      position: fixed; z-index: 1000; width: 26px; height: 26px; margin: -15px; pointer-events: none;
      border: 2px solid white; border-radius: 50%; background: #c4174f99;
    }
  </style>
  <code></code>
  <div id="pointer" hidden></div>`;

const BELOW_THE_PICTURE = { x: 300, y: 300 };

function setUp(scenery) {
  const { document, lab } = globalThis;
  document.body.insertAdjacentHTML('beforeend', scenery);
  const props = { offset: 20, defaults: { duration: 60_000 } };
  lab.render(lab.React.createElement(lab.melba.Toaster, props));
  globalThis.toast = lab.melba.toast;
}

function drawPointer({ x, y }) {
  const { document } = globalThis;
  const pointer = document.getElementById('pointer');
  pointer.hidden = false;
  Object.assign(pointer.style, { left: `${x}px`, top: `${y}px` });
  // The toasts are in the top layer, so nothing outside it can be drawn above them.
  document.querySelector('body > :has([data-testid=melba-toast])').append(pointer);
}

export async function filmToasts(page) {
  const { film, roll, rest } = await createCamera(page);
  await page.evaluate(setUp, SCENERY);

  const caption = (words) =>
    page.locator('code').evaluate((code, text) => (code.textContent = text), words);

  async function call(code) {
    await caption(code);
    await page.evaluate(`void ${code}`);
  }

  let pointer = BELOW_THE_PICTURE;
  function glide(to, ms) {
    const from = pointer;
    return roll(ms, async (share) => {
      pointer = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      await page.mouse.move(pointer.x, pointer.y);
      await page.evaluate(drawPointer, pointer);
    });
  }

  async function middleOf(text) {
    const { x, y, width, height } = await page
      .getByText(text, { exact: true })
      .first()
      .boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  // The first frame is all that a still viewer shows, so it has a toast, and the film ends on it.
  const firstCall = `toast.success('Saved', 'Your recipe is up to date')`;
  await call(firstCall);
  await rest(1000);

  await page.evaluate(() => {
    globalThis.upload = () => new Promise((resolve) => setTimeout(resolve, 600));
    globalThis.messages = { loading: 'Uploading menu.pdf', success: 'Uploaded' };
    globalThis.action = { label: 'Undo' };
  });
  await call('toast.promise(upload, messages)');
  await roll(800);
  await rest(600);

  await call(`toast('Recipe deleted', { action })`);
  await roll(360);
  await rest(800);

  await caption('Hover or tap to open the stack');
  await glide({ x: 200, y: 56 }, 240);
  await roll(240);
  await rest(720);

  await caption('Swipe one away');
  await glide(await middleOf('Uploaded'), 160);
  await page.mouse.down();
  await glide({ x: pointer.x + 160, y: pointer.y }, 240);
  await page.mouse.up();
  await roll(280);
  await rest(480);

  await caption('Press Undo');
  await glide(await middleOf('Undo'), 200);
  await rest(400);
  await page.mouse.click(pointer.x, pointer.y);
  await glide(BELOW_THE_PICTURE, 360);
  await caption(firstCall);
  await rest(400);
  return film;
}
