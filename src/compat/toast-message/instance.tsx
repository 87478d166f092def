import { toast, type ToastId, type ToastPatch } from '../../entries/index';
import { attempt } from '../../toast/core/report';
import { Content } from './Content';
import { readParams, type Params } from './params';
import { readable, wordsOf } from './text';
import type { ToastProps, ToastRef } from './types';

const ID_PREFIX = 'toast-message-';
const SHARED_TYPES = ['success', 'error', 'info', 'warning'] as const;

let instanceCount = 0;

export const isInstanceId = (id: ToastId): boolean => String(id).startsWith(ID_PREFIX);

/** What one `<Toast>` does to its one toast. */
export interface Instance extends ToastRef {
  setProps(props: ToastProps): void;
  /** Opens the toast of a `show`, unless it has been hidden or replaced since. */
  open(params: Params): void;
  /** Closes an open toast without `onHide`. */
  release(): void;
}

function announcementOf({ text1, text2 }: Params): string {
  return [text1, text2].filter(Boolean).map(readable).map(wordsOf).filter(Boolean).join('. ');
}

function optionsOf(params: Params): ToastPatch {
  return {
    type: SHARED_TYPES.find((type) => type === params.type),
    title: params.text1,
    description: params.text2,
    announcement: announcementOf(params),
    position: params.position,
    // To `toast`, 0 means for ever.
    duration: params.autoHide ? Math.max(params.visibilityTime, 1) : Infinity,
    dismissible: params.swipeable,
    testID: 'toastAnimatedContainer',
    data: params,
  };
}

/** `onCall` hands each `show` to React, which calls `open` once the Toaster is set up for it. */
export function createInstance(onCall: (params: Params) => void): Instance {
  const id = ID_PREFIX + ++instanceCount;
  let props: ToastProps = {};
  let latest: Params | undefined;
  /** The call whose `onHide` is still to come. */
  let current: Params | undefined;
  let isHiding = false;

  const show: ToastRef['show'] = (call) =>
    attempt(() => {
      const params = readParams(props, call);
      latest = current = params;
      onCall(params);
      params.onShow(call);
    });

  function drop(): void {
    current = undefined;
    toast.dismiss(id);
  }

  function hide(): void {
    drop();
    // An `onHide` that calls `hide` would never end.
    if (isHiding) return;
    isHiding = true;
    attempt(() => (latest ?? readParams(props)).onHide());
    isHiding = false;
  }

  function open(params: Params): void {
    if (params !== current) return;
    const { type, position, visibilityTime, text1, text2, text1Style, text2Style } = params;
    const given = { type, position, visibilityTime, text1, text2, text1Style, text2Style };
    const onPress = (...event: []) => void attempt(() => params.onPress(...event));
    let hasWords = announcementOf(params) !== '';

    // A type that takes its text from `props` would otherwise be silent.
    function onDrawn(announcement: string): void {
      if (hasWords || !announcement || params !== current) return;
      hasWords = true;
      toast.update(id, { announcement });
    }

    toast.custom(
      ({ isExiting }) => (
        <Content
          key={type}
          config={props.config}
          params={{ ...given, isVisible: !isExiting, props: params.props, onPress, show, hide }}
          onDrawn={onDrawn}
        />
      ),
      { ...optionsOf(params), id, onClose: () => params === current && hide() },
    );
  }

  // A call that has yet to open is kept, since StrictMode unmounts once on trial.
  function release(): void {
    if (toast.isActive(id)) drop();
  }

  function setProps(next: ToastProps): void {
    const isNewConfig = next.config !== props.config;
    props = next;
    // New `data` redraws the toast and leaves its time alone.
    if (isNewConfig && current) toast.update(id, { data: { ...current } });
  }

  return { show, hide, open, release, setProps };
}
