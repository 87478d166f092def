// Makes refs and event targets behave as the Legacy Architecture's do. The renderer stays Fabric.

function removeIsConnected(instance) {
  for (let own = instance; own; own = Object.getPrototypeOf(own)) delete own.isConnected;
}

export function createLegacyViews({ runtime, fabric, platform }) {
  const { uiManager } = fabric;

  /** The question crosses the bridge, so its answer comes in a later task. */
  const measuring = (view, name) => (answer) =>
    runtime.call(() => (view.isMounted ? uiManager[name]({ view }, answer) : answer()));

  const views = new WeakMap();

  function disguise(instance, view) {
    views.set(instance, view);
    removeIsConnected(instance);
    return Object.assign(instance, {
      measure: measuring(view, 'measure'),
      measureInWindow: measuring(view, 'measureInWindow'),
      measureLayout(other, answer, fail = () => {}) {
        const base = views.get(other) ?? fabric.mounted.get(other);
        runtime.call(() => {
          if (view.isMounted && base?.isMounted)
            uiManager.measureLayout({ view }, { view: base }, fail, answer);
          // RCTUIManager on iOS calls neither function for a view that has gone.
          else if (platform === 'android') fail();
        });
      },
    });
  }

  /** React may make a view's public instance only when it is first needed, so this waits for it. */
  function watch(view) {
    const { canonical } = view.handle.stateNode;
    if (!canonical) return;
    let instance = canonical.publicInstance && disguise(canonical.publicInstance, view);
    Object.defineProperty(canonical, 'publicInstance', {
      get: () => instance,
      set(made) {
        instance = made && disguise(made, view);
      },
    });
  }

  return { onMount: ({ added }) => added.forEach(watch) };
}
