import type { ComponentProps, MouseEvent } from 'react';

/**
 * The props of a `<button>` that submits no form. `form=""` stands in for `type="button"`, because
 * CSS resets style `[type='button']` with the specificity of a class. Our rules could not override
 * that and still be overridden by the app's classes.
 */
export const buttonProps = (onPress: (event: MouseEvent) => void): ComponentProps<'button'> => ({
  form: '',
  ...{ 'data-melba-control': '' },
  onClick(event) {
    // happy-dom ignores `form=""`, and would submit the enclosing form in an app's tests.
    event.preventDefault();
    onPress(event);
  },
});
