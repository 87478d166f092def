// UIManagerBinding, NativeDOM and the event queue. A node is one immutable revision of a view.
import { layOut } from './layout.mjs';
import { measure, offsetInWindow } from './measure.mjs';

const PRIORITY = { default: 0, discrete: 1, continuous: 2, idle: 3 };

function withProps(props, changes) {
  const merged = { ...props, ...changes };
  for (const name in changes) if (changes[name] == null) delete merged[name];
  return merged;
}

export const descendantsOf = (view) =>
  view.children.flatMap((child) => [child, ...descendantsOf(child)]);

export const lineageOf = (view) => (view ? [view, ...lineageOf(view.parent)] : []);

export function createFabric(phone) {
  const { runtime } = phone;
  const roots = new Map();
  const mounted = new Map();
  let events = [];
  let eventHandler;
  let priority = PRIORITY.default;

  function rootOf(tag) {
    if (!roots.has(tag)) {
      roots.set(tag, { tag, type: 'RootView', props: {}, children: [], isMounted: true });
    }
    return roots.get(tag);
  }

  /** Events that are waiting go in one task. A view that has been removed is no target. */
  function send(view, type, payload = {}, kind = 'default') {
    if (events.push({ view, type, payload, kind }) > 1) return;
    runtime.call(() => {
      const batch = events.map((event) => ({ ...event, hasTarget: event.view.isMounted }));
      events = [];
      for (const { view, type, payload, kind, hasTarget } of batch) {
        priority = PRIORITY[kind];
        const own = {
          timeStamp: phone.clock.now,
          ...payload,
          ...(hasTarget && { target: view.tag }),
        };
        eventHandler(hasTarget ? view.handle : null, type, own);
      }
      priority = PRIORITY.default;
    });
  }

  function adopt(parent, nodes, changes) {
    parent.children = nodes.map((node) => {
      const { view, props } = node;
      if (!view.isMounted) changes.added.push(view);
      else if (view.props !== props) changes.updated.push([view, view.props]);
      Object.assign(view, { node, props, parent, isMounted: true });
      mounted.set(view.tag, view);
      adopt(view, node.children, changes);
      return view;
    });
  }

  function completeRoot(rootTag, nodes) {
    const root = rootOf(rootTag);
    const before = descendantsOf(root);
    const changes = { added: [], updated: [] };
    adopt(root, nodes, changes);
    const after = new Set(descendantsOf(root));
    changes.removed = before.filter((view) => !after.has(view));
    for (const view of changes.removed) {
      view.isMounted = false;
      mounted.delete(view.tag);
    }
    phone.onMount(changes);
    layOutRoot(root);
  }

  function layOutRoot(root) {
    layOut(root, phone);
    for (const view of descendantsOf(root)) {
      const layout = JSON.stringify(view.frame);
      if (!view.props.onLayout || view.reportedLayout === layout) continue;
      view.reportedLayout = layout;
      send(view, 'topLayout', { layout: view.frame }, 'continuous');
    }
    phone.onLayout(root);
  }

  const clone = (node, changes, children) => ({
    view: node.view,
    props: changes ? withProps(node.props, changes) : node.props,
    children: [...children],
  });

  const viewOf = (reference) =>
    typeof reference === 'number' ? rootOf(reference) : reference.view;

  const measuring = {
    measure({ view }, answer) {
      const { x, y, width, height } = measure(view);
      const inParent = width || height ? view.frame : { x, y };
      answer(inParent.x, inParent.y, width, height, x, y);
    },
    measureInWindow({ view }, answer) {
      const { x, y, width, height } = measure(view);
      answer(x, y + offsetInWindow(view, phone), width, height);
    },
    measureLayout({ view }, { view: other }, fail, answer) {
      if (!view.isMounted) return fail();
      const [own, base] = [measure(view), measure(other)];
      answer(own.x - base.x, own.y - base.y, own.width, own.height);
    },
    getBoundingClientRect({ view }) {
      const { x, y, width, height } = measure(view);
      return [x, y + offsetInWindow(view, phone), width, height];
    },
    setNativeProps({ view }, changes) {
      view.props = withProps(view.props, changes);
    },
  };

  const uiManager = {
    ...measuring,
    createNode(tag, type, _rootTag, props, handle) {
      const view = { tag, type, handle, props: {}, children: [] };
      return { view, props: withProps({}, props), children: [] };
    },
    cloneNodeWithNewChildren: (node, children = []) => clone(node, null, children),
    cloneNodeWithNewProps: (node, props) => clone(node, props, node.children),
    cloneNodeWithNewChildrenAndProps: (node, ...rest) =>
      clone(node, rest.at(-1), rest.length > 1 ? rest[0] : []),
    appendChild: (parent, child) => void parent.children.push(child),
    createChildSet: () => [],
    appendChildToSet: (set, child) => void set.push(child),
    completeRoot,
    registerEventHandler: (handler) => void (eventHandler = handler),
    findShadowNodeByTag_DEPRECATED: (tag) => mounted.get(tag)?.node,
    setIsJSResponder({ view }, isResponder, blocksNative) {
      view.blocksNativeGestures = isResponder && blocksNative;
    },
    dispatchCommand: ({ view }, name, args) => phone.focus.onCommand(view, name, args),
    sendAccessibilityEvent() {},
    configureNextLayoutAnimation() {},
    ...Object.fromEntries(
      ['Default', 'Discrete', 'Continuous', 'Idle'].map((name) => [
        `unstable_${name}EventPriority`,
        PRIORITY[name.toLowerCase()],
      ]),
    ),
    unstable_getCurrentEventPriority: () => priority,
  };

  const dom = {
    ...measuring,
    linkRootNode: (tag, handle) => ({ view: Object.assign(rootOf(tag), { handle }) }),
    isConnected: (reference) => viewOf(reference).isMounted === true,
    // A number stands for the document, which is the root view's parent.
    getParentNode({ view }) {
      if (view?.isMounted) return view.parent ? view.parent.handle : view.tag;
    },
    getChildNodes: (reference) => viewOf(reference).children.map(({ handle }) => handle),
    getTagName: ({ view }) => `RN:${view.type}`,
    compareDocumentPosition(reference, otherReference) {
      const [view, other] = [viewOf(reference), viewOf(otherReference)];
      const [DISCONNECTED, PRECEDING, FOLLOWING, CONTAINS, CONTAINED] = [1, 2, 4, 8, 16];
      if (view === other) return 0;
      const root = lineageOf(view).at(-1);
      if (!view.isMounted || !other.isMounted || root !== lineageOf(other).at(-1)) {
        return DISCONNECTED;
      }
      if (lineageOf(other).includes(view)) return CONTAINED | FOLLOWING;
      if (lineageOf(view).includes(other)) return CONTAINS | PRECEDING;
      const order = descendantsOf(root);
      return order.indexOf(other) > order.indexOf(view) ? FOLLOWING : PRECEDING;
    },
  };

  return { uiManager, dom, send, roots, mounted, layOut: () => roots.forEach(layOutRoot) };
}
