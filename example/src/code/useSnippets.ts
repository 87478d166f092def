import { usePlayground } from '../state/playground';
import { toasterCode } from '../state/settings';

/** The two pieces of code on display: the last call, and the Toaster that drew it. */
export function useSnippets() {
  const { code, settings } = usePlayground();
  return {
    toast: { title: 'Last toast', code, testID: 'toast-code' },
    toaster: { title: 'Your Toaster', code: toasterCode(settings), testID: 'toaster-code' },
  };
}
