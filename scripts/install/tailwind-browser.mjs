// What the cards of templates/tailwind/App.jsx look like through react-native-web.
import { expect } from '@playwright/test';

function slotsOf(page, testID) {
  const toast = page.getByTestId(testID);
  return {
    toast,
    icon: toast.locator('[aria-hidden=true]').first(),
    title: toast.getByText('Title'),
    description: toast.getByText('Description'),
    action: toast.getByText('Action'),
    cancel: toast.getByText('Cancel'),
    close: toast.getByRole('button', { name: 'Close' }),
    progress: toast.getByRole('progressbar').locator('div'),
  };
}

const cssOf = (slot, name) =>
  slot.evaluate(
    (element, own) => element.ownerDocument.defaultView.getComputedStyle(element)[own],
    name,
  );

async function expectLook(slots, look) {
  for (const [slot, properties] of Object.entries(look)) {
    for (const [name, value] of Object.entries(properties)) {
      await expect(slots[slot], `${name} of ${slot}`).toHaveCSS(name, value);
    }
  }
}

/** With either tool, an unknown class changes nothing and an important one wins. */
async function expectUnknownAndImportant(page) {
  const [plain, unknown] = ['plain', 'unknown'].map((id) => slotsOf(page, id));
  for (const name of ['background-color', 'border', 'box-shadow', 'padding', 'height']) {
    await expect(unknown.toast).toHaveCSS(name, await cssOf(plain.toast, name));
  }
  for (const name of ['color', 'font']) {
    await expect(unknown.title).toHaveCSS(name, await cssOf(plain.title, name));
    await expect(unknown.action).toHaveCSS(name, await cssOf(plain.action, name));
  }

  await expectLook(slotsOf(page, 'important'), {
    toast: { 'background-color': 'rgb(255, 0, 0)', padding: '30px' },
    title: { color: 'rgb(0, 0, 255)' },
  });
}

/** Uniwind ranks every `StyleSheet` above its classes, so they set only what the card does not. */
export async function expectUniwindInBrowser(page) {
  await expectUnknownAndImportant(page);
  await expectLook(slotsOf(page, 'classes'), {
    toast: { width: '300px', padding: '14px 16px', 'background-color': 'rgb(255, 255, 255)' },
    title: { 'text-align': 'center' },
  });
}

export async function expectNativeWindInBrowser(page) {
  await expectUnknownAndImportant(page);
  const [classes, styles] = ['classes', 'styles'].map((id) => slotsOf(page, id));

  await expectLook(classes, {
    toast: {
      width: '300px',
      padding: '30px',
      border: '2px solid rgb(0, 255, 0)',
      'border-radius': '4px',
      'background-color': 'rgb(255, 0, 0)',
      'box-shadow': /0px 4px 10px 0px/,
    },
    icon: { width: '40px', height: '40px' },
    title: {
      color: 'rgb(0, 0, 255)',
      'font-size': '24px',
      'font-weight': '400',
      'text-align': 'center',
    },
    description: {
      color: 'rgb(0, 255, 255)',
      'text-align': 'right',
      width: await cssOf(classes.title, 'width'),
    },
    action: {
      color: 'rgb(255, 0, 255)',
      'background-color': 'rgb(255, 255, 0)',
      'font-size': '16px',
      'padding-left': '20px',
    },
    cancel: { 'background-color': 'rgb(0, 255, 0)' },
    close: { 'background-color': 'rgb(0, 0, 255)' },
    progress: { 'background-color': 'rgb(255, 0, 255)' },
  });

  await expectLook(styles, {
    toast: { 'background-color': 'rgb(255, 255, 255)', 'border-radius': '10px', padding: '30px' },
    title: { color: 'rgb(0, 0, 0)', 'font-size': '24px' },
    action: { color: 'rgb(0, 0, 0)' },
  });

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(classes.toast).toHaveCSS('background-color', 'rgb(0, 0, 128)');
}
