import type { Stop } from '../listen';

/**
 * A page translator swaps text nodes for its own, and React goes on writing to the old ones. Such a
 * write is the evidence that we wait for. We then undo the swap, so the new words appear and can be
 * translated, and nothing is mounted again. If React moves or removes a node that has been swapped,
 * it throws, and the toast's error boundary mounts the content afresh.
 */
export function watchTranslators(layer: Element): Stop {
  /** For each text node that has been removed, the changes to its parent at that time. */
  const swaps = new WeakMap<Node, MutationRecord[]>();

  function undo(changes: MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes, nextSibling } of changes.splice(0).reverse()) {
      addedNodes.forEach((node) => node.parentNode === target && target.removeChild(node));
      const before = nextSibling?.parentNode === target ? nextSibling : null;
      removedNodes.forEach((node) => target.insertBefore(node, before));
    }
  }

  const observer = new MutationObserver((records) => {
    const byParent = new Map<Node, MutationRecord[]>();
    for (const record of records.filter(({ type }) => type === 'childList')) {
      const changes = byParent.get(record.target) ?? [];
      byParent.set(record.target, changes);
      changes.push(record);
      for (const node of record.removedNodes) {
        if (node.nodeType !== node.TEXT_NODE || layer.contains(node)) continue;
        swaps.set(node, changes);
        observer.observe(node, { characterData: true });
      }
    }
    for (const { type, target } of records) {
      if (type === 'characterData' && !layer.contains(target)) undo(swaps.get(target) ?? []);
    }
    // Our own changes are no evidence.
    observer.takeRecords();
  });

  observer.observe(layer, { childList: true, subtree: true });
  return () => observer.disconnect();
}
