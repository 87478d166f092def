import { expect, PHONE, test } from '../../stage';

test.use(PHONE);

test('on the web the island slides in, takes a tap and a swipe, and is announced', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    render(h(melba.IslandToaster));
    const options = { duration: 0, action: { label: 'Undo' }, onClose: (why) => log.push(why) };
    toast('One', options);
    toast('Two', options);
  });
  const restsAt = (text) => async () => Math.round((await page.getByText(text).boundingBox()).y);
  await expect.poll(restsAt('One')).toBe(11 + 16);
  await expect(page.locator('[aria-live=polite]')).toHaveText('OneUndo');
  await stage.button('Undo').tap();

  await expect.poll(restsAt('Two')).toBe(11 + 16);
  const finger = await stage.finger({ x: 150, y: 55 });
  await finger.moveBy(0, -52);
  await finger.lift();
  await expect.poll(stage.log).toEqual(['action', 'swipe']);
});

test('the outline is the accent over what is dark, and grey over what is light', async ({
  page,
  stage: _stage,
}) => {
  const GRADIENT = 'linear-gradient(#888, #999)';
  const fill = (background, more = '') =>
    `<div style="position:fixed;inset:0;background:${background};${more}"></div>`;
  const picture = '<canvas style="position:fixed;inset:0;width:100%;height:100%"></canvas>';
  const dark = { theme: 'dark' };
  const cases = [
    [fill('#111'), {}, 'accent'],
    [fill('#fff'), dark, 'grey'],
    [fill('oklch(0.2 0.04 265)'), {}, 'accent'],
    [fill('#fff') + fill('#000c'), {}, 'accent'],
    [fill('#fff') + fill('#000', 'opacity:0.1'), dark, 'grey'],
    [fill('#fff') + fill('#000', 'top:200px'), dark, 'grey'],
    [fill(`${GRADIENT} #000`), {}, 'grey'],
    [fill(`${GRADIENT} #fff`), dark, 'accent'],
    [fill('#000') + picture, {}, 'grey'],
    [fill(GRADIENT) + fill('#000'), {}, 'accent'],
    [`<div><template shadowrootmode="open">${fill('#000')}</template></div>`, {}, 'accent'],
    ['<style>dialog::backdrop{background:#000}</style><dialog>Hi</dialog>', {}, 'accent'],
    [
      '<style>html{background:none!important;color-scheme:dark!important}body{background:none!important}</style>',
      {},
      'accent',
    ],
    [
      '<style>html{background:none!important}body{height:0!important;background:#000!important}</style>',
      {},
      'accent',
    ],
    [fill('#fff'), { backdrop: 'dark' }, 'accent'],
  ];
  const outline = page.getByTestId('melba-island').locator('> *').first();
  for (const [html, props, expected] of cases) {
    await page.evaluate(
      ([html, props]) => {
        window.scene ??= document.body.appendChild(document.createElement('div'));
        scene.setHTMLUnsafe(html);
        scene.querySelector('dialog')?.showModal();
        render(h(melba.IslandToaster, { key: html, theme: 'light', ...props }));
        toast('Saved', { id: 'a', accent: 'rgb(0, 200, 0)', duration: 0 });
      },
      [html, props],
    );
    const color = expected === 'accent' ? 'rgb(0, 200, 0)' : 'rgb(72, 72, 79)';
    await expect(outline, html).toHaveCSS('background-color', color);
  }
});
