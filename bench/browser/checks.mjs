// A library that drew nothing would win every comparison.
import assert from 'node:assert/strict';
import { isDrawn } from './inPage.mjs';

export async function expectDrawn(page, number) {
  assert.ok(await page.evaluate(isDrawn, `Toast ${number}`), `Toast ${number} was not drawn.`);
}

export async function expectGone(page, number) {
  assert.ok(!(await page.evaluate(isDrawn, `Toast ${number}`)), `Toast ${number} did not leave.`);
}
