import { expect, test } from '@jest/globals';
import { screen } from '@testing-library/react-native';
import { systemToast } from 'react-native-melba';
import { cardBox, SETTLE_TIME } from './support/layout';
import { PHONE, run, wait } from './support/phone';
import { countCards, show } from './support/show';

test('it is a pill at the bottom for 2 s, and the same text meanwhile is ignored', async () => {
  await show(() => systemToast('Copied'));
  expect(cardBox('Copied').width).toBeLessThan(100);
  expect(cardBox('Copied').bottom).toBeCloseTo(PHONE.height - PHONE.insets.bottom - 8, 0);
  await wait(1900 - SETTLE_TIME);
  await run(() => systemToast('Copied'));
  expect(screen.queryByText('×2')).toBeNull();
  await wait(500);
  expect(countCards()).toBe(0);
});

test('it takes a position and a long duration', async () => {
  await show(() => systemToast('Copied', { position: 'top', duration: 'long' }));
  expect(cardBox('Copied').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  await wait(3400 - SETTLE_TIME);
  expect(countCards()).toBe(1);
  await wait(500);
  expect(countCards()).toBe(0);
});
