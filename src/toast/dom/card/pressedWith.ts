import type { ComponentProps, MouseEvent } from 'react';

/**
 * The props of a `<button>` that submits no form, in place of `type="button"`. A reset's rule for
 * that attribute weighs as much as a class, so we could not beat it and still lose to the app's.
 */
export const pressedWith = (onPress: (event: MouseEvent) => void): ComponentProps<'button'> => ({
  form: '',
  ...{ 'data-melba-control': '' },
  onClick(event) {
    // happy-dom would submit the form around it all the same.
    event.preventDefault();
    onPress(event);
  },
});
