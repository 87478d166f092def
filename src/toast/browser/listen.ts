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
