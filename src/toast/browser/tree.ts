// DOM helpers that work across shadow roots and documents. They avoid `instanceof`, which is false
// for a node from another window, such as an iframe.

export const windowOf = (node: Element): typeof window => node.ownerDocument.defaultView ?? window;

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11;

/** Follows what the document has focused, or has in fullscreen, down through open shadow roots. */
export function findInnermost(
  root: Document | ShadowRoot,
  what: 'activeElement' | 'fullscreenElement',
): Element | null {
  const element = root[what];
  return (element?.shadowRoot && findInnermost(element.shadowRoot, what)) || element;
}

/** The element and its ancestors, through slots and shadow hosts, outermost first. */
export function ancestryOf(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const { assignedSlot, parentElement } = element;
  return [
    ...ancestryOf(assignedSlot ?? parentElement ?? (rootOf(element) as ShadowRoot).host),
    element,
  ];
}

/** Older browsers and test DOMs throw at a selector that they do not know. */
export function matches(element: Element, selector: string, ifUnknown = false): boolean {
  try {
    return element.matches(selector);
  } catch {
    return ifUnknown;
  }
}
