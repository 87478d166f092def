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
 * Returns a function that runs `task` in the next frame, once however often it is called. So a
 * reaction to the page can neither repeat within a frame nor chain microtasks.
 */
export function oncePerFrame(view: Window, task: () => void): { request(): void; cancel: Stop } {
  let frame: number | undefined;
  // jsdom has no frames unless it is told to.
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
