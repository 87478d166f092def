/** @jest-environment jsdom */
/* global expect, jest, test */
/* eslint-disable @typescript-eslint/no-require-imports -- this app has no Babel for Jest */
const { act, fireEvent, render, screen } = require('@testing-library/react');
const { createElement } = require('react');
const { toast, Toaster } = require('sonner');

test('Undo runs, and closes its toast', async () => {
  const onClick = jest.fn();
  render(createElement(Toaster));
  act(() => void toast('Deleted', { action: { label: 'Undo', onClick } }));
  expect((await screen.findByRole('listitem')).closest('[data-melba-toaster]')).not.toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'Undo' }));
  expect(onClick).toHaveBeenCalledTimes(1);
  expect(toast.getToasts()).toEqual([]);
});
