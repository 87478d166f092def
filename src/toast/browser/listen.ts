export type Stop = () => void;

type Events = WindowEventMap & DocumentEventMap;

/** Adds listeners by event name, and returns a function that removes them all. */
export function listen(
  target: EventTarget | null | undefined,
  listeners: { [Name in keyof Events]?: (event: Events[Name]) => void },
  capture = false,
): Stop {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [name, listener] of entries) target?.addEventListener?.(name, listener, capture);
  return () => {
    for (const [name, listener] of entries) target?.removeEventListener?.(name, listener, capture);
  };
}

export function stopAll(...stops: Stop[]): Stop {
  return () => stops.forEach((stop) => stop());
}

/**
 * Schedules `task` for the next frame, once however often it is requested. An observer whose task
 * changes the page therefore cannot start an endless loop of microtasks.
 */
export function oncePerFrame(view: Window, task: () => void): { request(): void; cancel: Stop } {
  let frame: number | undefined;
  // jsdom has `requestAnimationFrame` only with its `pretendToBeVisual` option.
  const hasFrames = 'requestAnimationFrame' in (view as object);

  function run(): void {
    frame = undefined;
    task();
  }

  return {
    request: () =>
      void (frame ??= hasFrames ? view.requestAnimationFrame(run) : view.setTimeout(run)),
    cancel() {
      if (frame !== undefined) view[hasFrames ? 'cancelAnimationFrame' : 'clearTimeout'](frame);
      frame = undefined;
    },
  };
}
