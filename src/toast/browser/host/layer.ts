import { listen, stopAll, type Stop } from '../listen';

/** An empty element of no size, which is the live region and holds the toasts. */
export function createLayer(): HTMLElement {
  const layer = document.createElement('section');
  layer.dataset.melbaToaster = '';
  layer.setAttribute('aria-live', 'polite');
  if ('showPopover' in layer) layer.popover = 'manual';
  // `scroll-margin` has no effect here. It is where the safe area can be read as numbers.
  layer.style.cssText =
    'display:block;position:fixed;inset:0 auto auto 0;z-index:2147483647;width:0;height:0;' +
    'margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none;' +
    'scroll-margin:env(safe-area-inset-top) env(safe-area-inset-right) ' +
    'env(safe-area-inset-bottom) env(safe-area-inset-left)';
  return layer;
}

function isModal(dialog: Element): boolean {
  try {
    return dialog.matches(':modal');
  } catch {
    // Test DOMs do not know the selector.
    return false;
  }
}

/** Puts the layer above whatever else has entered the top layer since. */
export function raise(layer: HTMLElement): void {
  if (!layer.isConnected || layer.contains(document.activeElement)) return;
  layer.togglePopover?.(false);
  layer.togglePopover?.(true);
}

/** Everything outside a modal `<dialog>` is inert, so the layer lives in the topmost one. */
export function keepOnTop(layer: HTMLElement): Stop {
  let dialogs: Element[] = [...document.querySelectorAll('dialog')];
  const observer = new MutationObserver((changes) => {
    const toggled = changes.filter(({ type }) => type === 'attributes');
    if (toggled.length === 0 && layer.isConnected) return;
    dialogs.push(...toggled.map(({ target }) => target as Element));
    move();
  });

  function move(): void {
    dialogs = dialogs.filter(isModal);
    const home = dialogs[dialogs.length - 1] ?? document.body;
    if (layer.parentNode !== home) {
      home.append(layer);
      raise(layer);
    }
    // An open dialog can be removed with the layer inside it, which changes no attribute.
    const childList = home !== document.body;
    observer.observe(document, { subtree: true, attributeFilter: ['open'], childList });
  }

  move();
  return () => {
    observer.disconnect();
    layer.remove();
  };
}

/** Hides the toasts' events from dialogs that close on an outside press, or that trap focus. */
export function hideFromDialogs(layer: HTMLElement): Stop {
  const hide = (event: Event) => event.stopPropagation();
  const hideIfInside = (event: Event, node: unknown) =>
    node instanceof Node && layer.contains(node) && hide(event);

  return stopAll(
    listen(layer, { pointerdown: hide, click: hide, focusin: hide, focusout: hide }),
    // Radix pulls back focus that leaves its dialog, from a listener on the document.
    listen(document.documentElement, {
      focusout: (event) => hideIfInside(event, event.relatedTarget),
    }),
    // react-native-web's Modal does the same while `focus` is being captured.
    listen(window, { focus: (event) => hideIfInside(event, event.target) }, true),
  );
}
