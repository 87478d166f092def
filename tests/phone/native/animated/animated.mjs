// NativeAnimatedNodesManager: C++ from React Native 0.89, and Kotlin or Objective-C before. It
// fails wherever one of them throws, asserts or logs.
import { FRAME } from '../clock.mjs';
import { DRIVERS } from './drivers.mjs';
import { NODES, VALUE_NODES } from './nodes.mjs';

const DRIVEN_PROPS = ['transform', 'opacity'];

export function createAnimated(phone) {
  const { clock, runtime, fabric, counts } = phone;
  const isCxx = !phone.isBefore('0.89');
  const nodes = new Map();
  const running = new Map();
  const started = [];
  let eventTies = [];
  let nextFrame;

  function nodeOf(tag, types = NODES) {
    const node = nodes.get(tag);
    if (!node) throw new Error(`animated node ${tag} does not exist`);
    if (!(node.config.type in types)) throw new Error(`node ${tag} is a ${node.config.type}`);
    return node;
  }

  const valueNodeOf = (tag) => nodeOf(tag, VALUE_NODES);
  const propsNodeOf = (tag) => nodeOf(tag, { props: true });
  const read = (tag) => NODES[nodeOf(tag).config.type](nodeOf(tag), read);

  /** The props nodes that depend on these nodes. */
  function propsBelow(tags, found = new Set()) {
    for (const tag of tags) {
      if (found.has(tag) || !nodes.has(tag)) continue;
      found.add(tag);
      propsBelow(nodes.get(tag).children, found);
    }
    return [...found].filter((tag) => nodes.get(tag).config.type === 'props');
  }

  const changed = new Set();

  function draw(finished = []) {
    const settled = isCxx ? propsBelow(finished) : [];
    for (const tag of propsBelow([...changed, ...finished])) {
      const view = fabric.mounted.get(nodes.get(tag).viewTag);
      if (!view) continue;
      view.animated = read(tag);
      // The C++ module commits to the shadow tree when an animation ends.
      if (settled.includes(tag)) view.committed = view.animated;
      if (/null|NaN/.test(JSON.stringify(view.animated)))
        throw new Error('a value is not a number');
    }
    changed.clear();
  }

  function end(id, finished) {
    const { node, onEnd } = running.get(id);
    running.delete(id);
    // The C++ module says that even a stopped animation has finished, and nothing for a dropped node.
    if (isCxx && !nodes.has(node.tag)) return;
    const result = { finished: finished || isCxx, value: node.value, offset: node.offset };
    if (onEnd) runtime.call(onEnd, result);
  }

  function step() {
    nextFrame = undefined;
    const finished = [];
    for (const [id, animation] of running) {
      const { node, config } = animation;
      animation.drive ??= DRIVERS[config.type](config, node.value);
      animation.firstFrame ??= clock.now;
      const [value, isDone] = animation.drive(clock.now - animation.firstFrame);
      node.value = value;
      changed.add(node.tag);
      if (!isDone) continue;
      if (config.iterations === -1 || ++animation.laps < config.iterations)
        animation.firstFrame = undefined;
      else finished.push([id, node.tag]);
    }
    draw(finished.map(([, tag]) => tag));
    for (const [id] of finished) end(id, true);
    if (running.size > 0) requestFrame();
  }

  function requestFrame() {
    const at = (Math.floor(clock.now / FRAME + 1e-6) + 1) * FRAME;
    nextFrame ??= clock.set(at - clock.now, guarded('frame', step));
  }

  function setValue(tag, value) {
    const node = valueNodeOf(tag);
    for (const [id, animation] of running) if (animation.node === node) end(id, false);
    node.value = value;
    changed.add(tag);
  }

  const operations = {
    createAnimatedNode(tag, config) {
      if (nodes.has(tag)) throw new Error(`animated node ${tag} already exists`);
      if (!(config.type in NODES)) throw new Error(`there is no type of node "${config.type}"`);
      const { value = 0, offset = 0 } = config;
      nodes.set(tag, { tag, config, value, offset, last: 0, children: new Set() });
      counts.nodes += 1;
    },
    dropAnimatedNode: (tag) => void nodes.delete(tag),
    updateAnimatedNodeConfig: (tag, config) => Object.assign(nodeOf(tag).config, config),
    connectAnimatedNodes(parent, child) {
      nodeOf(child).parent = parent;
      nodeOf(parent).children.add(child);
      nodeOf(parent).hasHadChild = true;
      changed.add(child);
    },
    disconnectAnimatedNodes(parent, child) {
      nodeOf(child).parent = undefined;
      nodeOf(parent).children.delete(child);
    },
    connectAnimatedNodeToView(tag, viewTag) {
      const node = propsNodeOf(tag);
      if (node.viewTag) throw new Error(`animated node ${tag} is already attached to a view`);
      node.viewTag = viewTag;
      changed.add(tag);
    },
    disconnectAnimatedNodeFromView(tag, viewTag) {
      const node = propsNodeOf(tag);
      if (node.viewTag !== viewTag) throw new Error(`node ${tag} is not attached to that view`);
      node.viewTag = undefined;
    },
    restoreDefaultValues(tag) {
      const view = fabric.mounted.get(nodes.get(tag)?.viewTag);
      const isTakenOver = [...nodes.values()].some(
        (other) => other.viewTag === view?.tag && other.tag !== tag,
      );
      if (view && !isTakenOver) view.animated = view.committed = undefined;
    },
    startAnimatingNode(id, tag, config, onEnd) {
      if (!(config.type in DRIVERS)) throw new Error(`there is no driver "${config.type}"`);
      running.set(id, { node: valueNodeOf(tag), config, onEnd, laps: 0 });
      started.push(config);
      requestFrame();
    },
    stopAnimation: (id) => running.has(id) && end(id, false),
    setAnimatedNodeValue: setValue,
    setAnimatedNodeOffset(tag, offset) {
      valueNodeOf(tag).offset = offset;
      changed.add(tag);
    },
    flattenAnimatedNodeOffset(tag) {
      const node = valueNodeOf(tag);
      Object.assign(node, { value: node.value + node.offset, offset: 0 });
    },
    extractAnimatedNodeOffset(tag) {
      const node = valueNodeOf(tag);
      Object.assign(node, { value: 0, offset: node.value + node.offset });
    },
    getValue: (tag, answer) => runtime.call(answer, read(valueNodeOf(tag).tag)),
    startListeningToAnimatedNodeValue: valueNodeOf,
    stopListeningToAnimatedNodeValue: valueNodeOf,
    addAnimatedEventToView(viewTag, name, { animatedValueTag: tag, nativeEventPath: path }) {
      eventTies.push({ viewTag, name, tag: valueNodeOf(tag).tag, path });
    },
    removeAnimatedEventFromView(viewTag, name, tag) {
      eventTies = eventTies.filter(
        (tie) => !(tie.viewTag === viewTag && tie.name === name && tie.tag === tag),
      );
    },
    ...(isCxx && { connectAnimatedNodeToShadowNodeFamily: propsNodeOf }),
  };

  function guarded(name, run) {
    return (...args) => {
      try {
        run(...args);
      } catch (error) {
        phone.fault(`Native animated, ${name}: ${error.message}`);
      }
    };
  }

  const counted = Object.entries(operations).map(([name, run]) => [
    name,
    guarded(name, (...args) => {
      counts.animatedCalls += 1;
      run(...args);
    }),
  ]);

  return {
    module: Object.fromEntries(counted),
    nodes,
    started,
    running: () => [...running.values()].map(({ config }) => config),
    eventTies: () => eventTies,

    /** Changes that are no part of an animation reach the screen with the next batch. */
    flush: guarded('draw', () => changed.size > 0 && draw()),

    /** An event on the UI thread, which moves the values that are tied to it. */
    handleEvent(viewTag, name, payload) {
      for (const tie of eventTies) {
        if (tie.viewTag !== viewTag || tie.name !== name) continue;
        setValue(
          tie.tag,
          tie.path.reduce((part, key) => part[key], payload),
        );
      }
    },

    onMount({ updated }) {
      if (isCxx || phone.platform !== 'android') return;
      // The Kotlin module lets a commit's stale value stand until the node next changes.
      for (const [view, before] of updated.filter(([{ animated }]) => animated)) {
        const isKept = ([name]) =>
          !DRIVEN_PROPS.includes(name) ||
          JSON.stringify(before[name]) === JSON.stringify(view.props[name]);
        view.animated = Object.fromEntries(Object.entries(view.animated).filter(isKept));
      }
      // ReactChoreographer steps animations after it mounts, so a running one wins in that frame.
      for (const { node } of running.values()) changed.add(node.tag);
    },
  };
}
