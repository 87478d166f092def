// Watches which of a Metro bundle's modules run.

/** Call it before the bundle loads. Returns a list that gains each module's id as it runs. */
export function watchEvaluated(global) {
  const ids = [];
  let define;
  const defineWatched = (factory, id, ...rest) => {
    function watched(...parameters) {
      ids.push(id);
      factory(...parameters);
    }
    define(watched, id, ...rest);
  };
  // Metro's runtime sets `__d`, and the bundle then calls it with each module.
  Object.defineProperty(global, '__d', {
    get: () => defineWatched,
    set(value) {
      define = value;
    },
  });
  return ids;
}
