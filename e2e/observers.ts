/**
 * For `page.addInitScript`. Counts the calls of the library's MutationObservers in
 * `observers.calls`, and keeps those that are observing in `observers.active`.
 */
export function countObservers() {
  const observers = (window.observers = { calls: 0, active: new Set() });
  window.MutationObserver = class extends MutationObserver {
    constructor(callback) {
      // Playwright's own observers, and a test's, are made by code that has no file.
      const isOurs = /https?:/.test(new Error().stack);
      super((...args) => {
        if (isOurs) observers.calls += 1;
        callback(...args);
      });
      this.isOurs = isOurs;
    }

    observe(...args) {
      if (this.isOurs) observers.active.add(this);
      super.observe(...args);
    }

    disconnect() {
      observers.active.delete(this);
      super.disconnect();
    }
  };
}
