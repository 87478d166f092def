import { expect, test } from '../../stage';

test('a function as title or description is drawn in the live region', async ({ page, stage }) => {
  await page.evaluate(() => {
    toast(() => h('b', null, React.useState('Hi')[0]), { description: () => 'there' });
  });
  await expect(stage.cards.locator('b')).toHaveText('Hi');
  await expect(stage.cards).toHaveText('Hithere');
  for (const text of ['Hi', 'there']) {
    const liveness = await page
      .getByText(text, { exact: true })
      .evaluate((element) => element.closest('[aria-live]').ariaLive);
    expect(liveness).toBe('polite');
  }
});
