import type { Stop } from '../listen';

/** React has marked the nodes that it keeps with this private key since version 17. */
const isReactNode = (node: Node) => Object.keys(node).some((key) => key.startsWith('__reactFiber'));

/**
 * A page translator, such as Chrome's, replaces text nodes with its own. React keeps writing to the
 * detached originals, so an updated toast would still show its old text.
 *
 * This records each replacement, and undoes it when React writes to a detached node. The new text
 * then appears and can be translated, with no remount. If React moves or removes a replaced node
 * instead, it throws (https://github.com/react/react/issues/22702), and Boundary.tsx remounts the
 * content.
 */
export function watchTranslators(layer: Element): Stop {
  /** For each parent, the changes that others have made to its children, oldest first. */
  const changesByParent = new WeakMap<Node, MutationRecord[]>();
  /** The parent that each removed text node had. */
  const parents = new WeakMap<Node, Node>();

  function undo(changes: MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes, nextSibling } of changes.splice(0).reverse()) {
      addedNodes.forEach((node) => node.parentNode === target && target.removeChild(node));
      const before = nextSibling?.parentNode === target ? nextSibling : null;
      removedNodes.forEach((node) => target.insertBefore(node, before));
    }
  }

  function recordChanges(parent: Node, changes: MutationRecord[]): void {
    const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
    if (added.length === 0 || added.some(isReactNode)) return;
    const removed = changes.flatMap(({ removedNodes }) => [...removedNodes]);
    const texts = removed.filter((node) => node.nodeType === node.TEXT_NODE && isReactNode(node));
    if (texts.length === 0 && !changesByParent.get(parent)?.length) return;
    changesByParent.set(parent, [...(changesByParent.get(parent) ?? []), ...changes]);
    for (const text of texts) {
      parents.set(text, parent);
      observer.observe(text, { characterData: true });
    }
  }

  const observer = new MutationObserver((records) => {
    const changes = records.filter(({ type }) => type === 'childList');
    for (const parent of new Set(changes.map(({ target }) => target))) {
      recordChanges(
        parent,
        changes.filter(({ target }) => target === parent),
      );
    }
    for (const { type, target } of records) {
      const parent = type === 'characterData' && !layer.contains(target) && parents.get(target);
      if (parent) undo(changesByParent.get(parent) ?? []);
    }
    // Discards the mutations that `undo` made, or they would be recorded as a translator's.
    observer.takeRecords();
  });

  observer.observe(layer, { childList: true, subtree: true });
  return () => observer.disconnect();
}
