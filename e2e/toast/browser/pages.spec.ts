// The web layer's five rules, against things that real pages and their users do.
import type { Page } from '@playwright/test';
import { becomeOldBrowser } from '../../oldBrowser';
import { expect, PHONE, test } from '../../stage';

const REGION = '[data-melba-toaster]';
const SOON = { timeout: 2000 };

const addHtml = (page: Page, html: string) =>
  page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html);

async function openDialog(page: Page, style = '') {
  await addHtml(page, `<dialog id="sheet" style="${style}"><button>Inside</button></dialog>`);
  await page.evaluate(() => sheet.showModal());
}

/** Waits until screen readers have all the text. */
const untilExposed = (page: Page) =>
  expect(page.locator(`${REGION} [data-melba-row][aria-hidden]`)).toHaveCount(0);

test.describe('a Toaster enters the page only for its toasts', () => {
  test('the region is back before its text, after the body was swapped while idle', async ({
    page,
    stage,
  }) => {
    await page.evaluate((selector) => {
      const region = document.querySelector(selector);
      const body = document.createElement('body');
      body.append(document.getElementById('root'));
      document.body.replaceWith(body);
      new MutationObserver((_, observer) => {
        const row = region.querySelector('[data-melba-row]');
        if (!row) return;
        observer.disconnect();
        log.push({ isInPage: region.isConnected, isWithheld: row.ariaHidden === 'true' });
      }).observe(region, { childList: true, subtree: true });
      toast('Saved');
    }, REGION);

    await expect(page.getByRole('group', { name: 'Saved' })).toBeVisible();
    expect(await stage.log()).toEqual([{ isInPage: true, isWithheld: true }]);
  });

  test('an urgent toast that was heard is not a new alert when a dialog opens', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast.error('Offline', { urgent: true }));
    await stage.box(page.getByRole('alert'));
    // Longer than the 200 ms in which text counts as new. A slow machine only makes it older.
    await page.waitForTimeout(500);
    await page.evaluate(() => {
      new MutationObserver((records) => {
        const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
        const alerts = added.flatMap((node) => [
          ...(node.querySelectorAll?.('[role=alert]:not([aria-hidden],[aria-live=off])') ?? []),
        ]);
        log.push(...alerts.map((alert) => alert.textContent));
      }).observe(document.body, { childList: true, subtree: true });
    });

    await openDialog(page);
    await expect(page.locator(`#sheet ${REGION}`)).toBeAttached();
    expect(await stage.log()).toEqual([]);
  });

  test('a toast follows into a second dialog that redraws itself as it opens', async ({
    page,
    stage,
  }) => {
    await openDialog(page);
    await addHtml(page, '<dialog id="second"><button>Old question</button></dialog>');
    await page.evaluate(() =>
      toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } }),
    );
    const { center } = await stage.box(stage.button('Undo'));

    await page.evaluate(() => {
      second.showModal();
      second.innerHTML = '<button>New question</button>';
    });
    await stage.settle();
    await page.mouse.click(center.x, center.y);
    expect(await stage.log()).toEqual(['undo']);
  });
});

test.describe('in a browser with no popovers', () => {
  const CENTRED = 'margin:0;top:50%;left:50%;width:300px;transform:translate(-50%,-50%)';

  test.beforeEach(({ page }) => page.addInitScript(becomeOldBrowser));

  test('a dialog has its own overflow-y again once the toast has gone', async ({ page, stage }) => {
    await openDialog(page, `${CENTRED};overflow-y:scroll`);
    await page.evaluate(() => toast('Saved'));
    await stage.box(stage.cards);
    await page.evaluate(() => toast.dismiss());
    await expect(page.locator(`body > ${REGION}`)).toBeAttached();

    expect(await page.evaluate(() => sheet.style.overflowY)).toBe('scroll');
  });

  test('a toast stays in place when the dialog under it is dragged', async ({ page, stage }) => {
    await openDialog(page, CENTRED);
    await page.evaluate(() => toast('Saved'));
    const before = await stage.box(stage.cards);

    await page.evaluate(() => (sheet.style.top = 'calc(50% - 150px)'));
    expect((await stage.box(stage.cards)).top).toBeCloseTo(before.top, 0);
  });
});

test.describe('the page is answered, within bounds', () => {
  test("a toast comes back after a script hides the body's children by style", async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast('Saved'));
    await stage.box(stage.cards);

    await page.evaluate(() => {
      for (const child of document.body.children) child.style.display = 'none';
    });
    await expect(stage.cards).toBeVisible(SOON);
  });

  test('an open toast keeps its look when the page assigns its own adopted sheets', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast('Saved'));
    const before = await stage.box(stage.cards);

    await page.evaluate(() => {
      const theme = new CSSStyleSheet();
      theme.replaceSync('body { background: ivory }');
      document.adoptedStyleSheets = [theme];
    });
    await expect(stage.cards).toBeVisible(SOON);
    expect(await stage.box(stage.cards)).toEqual(before);
  });

  test.describe('after a fight that the page has won', () => {
    test.use({ hasClock: true });

    test('a new call with the same id is shown', async ({ page, stage }) => {
      await page.evaluate(() => toast.loading('Saving', { id: 'save' }));
      await stage.box(stage.cards);
      await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
      await page.evaluate((selector) => {
        window.sweeper = new MutationObserver(() => document.querySelector(selector)?.remove());
        sweeper.observe(document.body, { childList: true });
        document.querySelector(selector).remove();
      }, REGION);
      for (let frame = 0; frame < 30; frame++) await page.clock.runFor(17);
      await page.evaluate(() => sweeper.disconnect());
      await page.clock.resume();
      await stage.elapse(5000);
      await expect(stage.cards).toHaveCount(0);

      await page.evaluate(() => toast.error('Not saved', { id: 'save' }));
      await expect(stage.card('Not saved')).toBeVisible(SOON);
    });
  });
});

test.describe('an event belongs to its nearest owner', () => {
  test("a click on a web component's button is not a press on the card", async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      customElements.define(
        'kit-button',
        class extends HTMLElement {
          constructor() {
            super();
            this.attachShadow({ mode: 'open' }).innerHTML = '<button>Retry</button>';
          }
        },
      );
      toast('Failed', {
        description: h('kit-button', { onClick: () => log.push('retry') }),
        onPress: () => log.push('card'),
      });
    });

    await stage.button('Retry').click();
    expect(await stage.log()).toEqual(['retry']);
  });

  test('a button in a toast does not submit the form around a dialog', async ({ page, stage }) => {
    await addHtml(page, '<form id="order"><dialog id="sheet"><button>Pay</button></dialog></form>');
    await page.evaluate(() => {
      order.onsubmit = (event) => {
        event.preventDefault();
        log.push('submit');
      };
      sheet.showModal();
      toast.custom(() => h('button', { onClick: () => log.push('got it') }, 'Got it'));
    });

    await stage.button('Got it').click();
    expect(await stage.log()).toEqual(['got it']);
  });

  test('the page hears nothing of a still click in a textarea', async ({ page, stage }) => {
    await page.evaluate(() => {
      for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
        document.addEventListener(type, () => log.push(type));
      toast.custom(() => h('textarea'));
    });

    await page.getByRole('textbox').click();
    expect(await stage.log()).toEqual([]);
  });

  test("Escape closes the content's menu and leaves the dialog below open", async ({
    page,
    stage,
  }) => {
    await openDialog(page);
    await page.evaluate(() => {
      function Snooze() {
        const [isOpen, setOpen] = React.useState(false);
        return h(
          'div',
          { onKeyDown: ({ key }) => key === 'Escape' && setOpen(false) },
          h(
            'button',
            { 'aria-haspopup': 'menu', 'aria-expanded': isOpen, onClick: () => setOpen(true) },
            'Snooze',
          ),
          isOpen && h('div', { role: 'menu' }, 'An hour'),
        );
      }
      toast.custom(() => h(Snooze), { id: 'reminder' });
    });
    await stage.button('Snooze').click();
    await expect(page.getByRole('menu')).toBeVisible();

    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toHaveCount(0);
    expect(await stage.isActive('reminder')).toBe(true);
    expect(await page.evaluate(() => sheet.open)).toBe(true);
  });

  test('Escape reaches an editor that skips keys which are already handled', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      function onKeyDown(event) {
        if (event.defaultPrevented || event.key !== 'Escape') return;
        event.preventDefault();
        log.push('editor');
      }
      toast.custom(() => h('input', { onKeyDown }), { onClose: (reason) => log.push(reason) });
    });
    await page.getByRole('textbox').click();

    await page.keyboard.press('Escape');
    await stage.settle();
    expect(await stage.log()).toEqual(['editor']);
  });
});

test.describe('content is mounted again only on evidence', () => {
  test.beforeEach(async ({ page, stage }) => {
    await page.evaluate(() => {
      window.translate = (node, text) =>
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: text }));
      function Upload() {
        const [{ count, isSlow }, setState] = React.useState({ count: 1, isSlow: true });
        React.useEffect(() => void (window.setUpload = setState), []);
        return h(
          'div',
          { style: { background: 'white' } },
          h('p', { id: 'line' }, 'Sent ', count, ' files', isSlow && ' slowly'),
          h('div', { id: 'list', style: { height: 60, overflow: 'auto' } }, [
            h('div', { key: 'names', style: { height: 400 } }),
          ]),
        );
      }
      toast.custom(() => h(Upload), { onClose: (reason) => log.push(reason) });
    });
    await stage.box(page.locator('#line'));
  });

  test('new words replace a translation that was itself replaced', async ({ page }) => {
    for (const words of [
      ['Gesendet ', '1', ' Dateien', ' langsam'],
      ['Enviados ', '1', ' archivos', ' despacio'],
    ]) {
      await page.evaluate(
        (words) => [...line.childNodes].forEach((node, index) => translate(node, words[index])),
        words,
      );
    }

    await page.evaluate(() => setUpload({ count: 2, isSlow: true }));
    await expect(page.locator('#line')).toHaveText(/^\D+ 2 \D+$/, SOON);
  });

  test('words keep their order when a translator answers piece by piece', async ({ page }) => {
    for (const index of [0, 1, 2, 3]) {
      await page.evaluate((index) => {
        const node = line.childNodes[index];
        translate(node, node.data.toUpperCase());
      }, index);
    }

    await page.evaluate(() => setUpload({ count: 2, isSlow: true }));
    await expect(page.locator('#line')).toHaveText(/^sent 2 files slowly$/i, SOON);
  });

  test('a toast stays when its own state drops a translated word', async ({
    page,
    stage,
    errors,
  }) => {
    await page.evaluate(() =>
      [...line.childNodes].forEach((node) => translate(node, node.data.toUpperCase())),
    );

    await page.evaluate(() => setUpload({ count: 1, isSlow: false }));
    await stage.settle();
    // React reports the failure that is the evidence.
    errors.length = 0;
    expect(await stage.log()).toEqual([]);
    await expect(page.locator('#line')).toBeVisible();
  });

  test('a list in a toast stays scrolled when a dialog opens', async ({ page, stage }) => {
    await page.evaluate(() => (list.scrollTop = 120));

    await openDialog(page);
    await stage.box(page.locator('#sheet #list'));
    await untilExposed(page);
    expect(await page.evaluate(() => list.scrollTop)).toBe(120);
  });
});

test.describe('a toast is readable and where its position says', () => {
  test('text keeps its size when the root becomes a unit of layout', async ({ page, stage }) => {
    await page.evaluate(() => toast('Saved'));
    const before = await stage.box(page.getByText('Saved'));

    await page.evaluate(() => (document.documentElement.style.fontSize = '100px'));
    expect((await stage.box(page.getByText('Saved'))).height).toBe(before.height);
  });

  test('a toast keeps its place on a page that is written vertically', async ({ page, stage }) => {
    await page.evaluate(() => toast('Bookmark saved'));
    const before = await stage.box(stage.cards);
    await page.evaluate(() => toast.dismiss());
    await expect(stage.cards).toHaveCount(0);

    await page.addStyleTag({ content: 'html { writing-mode: vertical-rl }' });
    await page.evaluate(() => toast('Bookmark saved'));
    expect(await stage.box(stage.cards)).toEqual(before);
  });

  test.describe('on a phone', () => {
    test.use(PHONE);

    test('a toast is in view when a wide table overflows the page', async ({ page, stage }) => {
      await page.addStyleTag({ content: 'html, body { overflow: visible }' });
      await addHtml(page, '<table style="width:1000px"><tr><td>Orders</td></tr></table>');
      await stage.settle();
      await page.evaluate(() => toast('Saved'));

      const { left, right } = await stage.box(stage.cards);
      const { width, scale } = await page.evaluate(() => ({
        width: visualViewport.width,
        scale: visualViewport.scale,
      }));
      expect({ width, scale }).toEqual({ width: 390, scale: 1 });
      expect(left).toBeGreaterThanOrEqual(0);
      expect(right).toBeLessThanOrEqual(width);
    });
  });
});
