// What each type of animated node is worth, given a way to read the nodes that feed it.

function interpolate(input, { inputRange, outputRange, extrapolateLeft, extrapolateRight }) {
  let index = 0;
  while (index < inputRange.length - 2 && inputRange[index + 1] < input) index++;
  const [low, high] = inputRange.slice(index);
  const [from, to] = outputRange.slice(index);
  const beyond = (input < low && extrapolateLeft) || (input > high && extrapolateRight);
  if (beyond === 'identity') return input;
  const held = beyond === 'clamp' ? Math.min(Math.max(input, low), high) : input;
  if (low === high) return input <= low ? from : to;
  return from + ((to - from) * (held - low)) / (high - low);
}

const fold = (combine) => (node, read) => node.config.input.map(read).reduce(combine);

const readAll = (tags, read) =>
  Object.fromEntries(Object.entries(tags).map(([name, tag]) => [name, read(tag)]));

export const VALUE_NODES = {
  value: (node) => node.value + node.offset,
  // One whose parent has been disconnected keeps its last value.
  interpolation: (node, read) =>
    node.parent === undefined
      ? node.last
      : (node.last = interpolate(read(node.parent), node.config)),
  addition: fold((sum, value) => sum + value),
  subtraction: fold((rest, value) => rest - value),
  multiplication: fold((product, value) => product * value),
  division: fold((quotient, value) => quotient / value),
};

export const NODES = {
  ...VALUE_NODES,
  transform: ({ config }, read) =>
    config.transforms.map(({ type, property, nodeTag, value }) => ({
      [property]: type === 'animated' ? read(nodeTag) : value,
    })),
  style: ({ config }, read) => readAll(config.style, read),
  props({ config }, read) {
    const { style, ...others } = readAll(config.props, read);
    return { ...style, ...others };
  },
};
