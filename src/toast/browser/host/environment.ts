import type { Environment } from '../../react/host/useHost';
import { listen, stopAll } from '../listen';

/** `page` is the document that the toasts are in, if that is not this one. */
export const environmentOf = (page?: Document): Environment => ({
  watchSystem(report) {
    const own = page ?? document;
    const lessMotion = window.matchMedia?.('(prefers-reduced-motion: reduce)');
    const read = () =>
      report({ background: own.visibilityState === 'hidden', reducedMotion: lessMotion?.matches });
    read();
    return stopAll(listen(own, { visibilitychange: read }), listen(lessMotion, { change: read }));
  },
});

export const environment = /* @__PURE__ */ environmentOf();
