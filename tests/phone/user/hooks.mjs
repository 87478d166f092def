import { createElement } from 'react';
import { render } from './app.mjs';
import { phone } from './session.mjs';

/** Draws a component that calls the hook, inside `wrap`. Returns a reader of its latest result. */
export function renderHook(useHook, wrap = (element) => element) {
  const results = [];
  function Caller() {
    results.push(useHook());
    return null;
  }
  render(wrap(createElement(Caller)));
  return () => {
    phone();
    return results.at(-1);
  };
}
