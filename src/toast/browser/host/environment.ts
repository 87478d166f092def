import type { Environment } from '../../react/host/useHost';
import { listen, stopAll } from '../listen';

export const environment: Environment = {
  watchSignals(report) {
    const lessMotion = window.matchMedia?.('(prefers-reduced-motion: reduce)');
    const read = () =>
      report({
        background: document.visibilityState === 'hidden',
        reducedMotion: lessMotion?.matches,
      });
    read();
    return stopAll(
      listen(document, { visibilitychange: read }),
      listen(lessMotion, { change: read }),
    );
  },
};
