/** Returns whether the platform has a toast of its own, and so has dealt with the text. */
export const showAndroidToast: (
  text: string,
  duration: 'short' | 'long',
  position: string,
) => boolean = () => false;
