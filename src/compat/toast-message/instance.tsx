// Each `<Toast>` owns one toast id, so a new `show` replaces the toast before it. Showing takes two
// steps, because a call's offsets and animation are props of the Toaster: `show` puts the params
// into React state, and once the Toaster has rendered with them, an effect calls `open`.
import { toast, type ToastId, type ToastPatch } from '../../entries/index';
import { attempt } from '../../toast/core/report';
import { Content } from './Content';
import { readParams, type Params } from './params';
import { toRenderable, extractText } from './text';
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
  closeSilently(): void;
}

function announcementOf({ text1, text2 }: Params): string {
  return [text1, text2]
    .filter(Boolean)
    .map(toRenderable)
    .map(extractText)
    .filter(Boolean)
    .join('. ');
}

function optionsOf(params: Params): ToastPatch {
  return {
    type: SHARED_TYPES.find((type) => type === params.type),
    title: params.text1,
    description: params.text2,
    announcement: announcementOf(params),
    position: params.position,
    // A `visibilityTime` of 0 hides at once, but our duration of 0 never ends, so it becomes 1 ms.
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

  function dismiss(): void {
    current = undefined;
    toast.dismiss(id);
  }

  function hide(): void {
    dismiss();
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
    let hasAnnouncement = announcementOf(params) !== '';

    // A type that takes its text from `props` would otherwise be silent.
    function onRendered(announcement: string): void {
      if (hasAnnouncement || !announcement || params !== current) return;
      hasAnnouncement = true;
      toast.update(id, { announcement });
    }

    toast.custom(
      ({ isExiting }) => (
        <Content
          key={type}
          config={props.config}
          params={{ ...given, isVisible: !isExiting, props: params.props, onPress, show, hide }}
          onRendered={onRendered}
        />
      ),
      { ...optionsOf(params), id, onClose: () => params === current && hide() },
    );
  }

  // A call that has yet to open is kept, or StrictMode's extra effect cleanup would lose it.
  function closeSilently(): void {
    if (toast.isActive(id)) dismiss();
  }

  function setProps(next: ToastProps): void {
    const isNewConfig = next.config !== props.config;
    props = next;
    // New `data` renders the toast again with the new config, and does not restart its time.
    if (isNewConfig && current) toast.update(id, { data: { ...current } });
  }

  return { show, hide, open, closeSilently, setProps };
}
