// Affine transforms as [a, b, c, d, x, y], in the order of CSS's matrix().

export const translation = (x, y) => [1, 0, 0, 1, x, y];

export const multiply = ([a, b, c, d, x, y], [e, f, g, h, u, v]) => [
  a * e + c * f,
  b * e + d * f,
  a * g + c * h,
  b * g + d * h,
  a * u + c * v + x,
  b * u + d * v + y,
];

const radiansOf = (angle) =>
  String(angle).endsWith('deg') ? (parseFloat(angle) * Math.PI) / 180 : parseFloat(angle);

function rotation(angle) {
  const [cos, sin] = [Math.cos(radiansOf(angle)), Math.sin(radiansOf(angle))];
  return [cos, sin, -sin, cos, 0, 0];
}

const STEPS = {
  translateX: (x) => translation(x, 0),
  translateY: (y) => translation(0, y),
  scale: (factor) => [factor, 0, 0, factor, 0, 0],
  scaleX: (factor) => [factor, 0, 0, 1, 0, 0],
  scaleY: (factor) => [1, 0, 0, factor, 0, 0],
  rotate: rotation,
  rotateZ: rotation,
};

const along = (size, place) =>
  typeof place === 'string' ? (size * parseFloat(place)) / 100 : place;

/** From a view's own coordinates to its parent's. */
export function matrixOf(frame, { transform = [], transformOrigin = ['50%', '50%'] }) {
  const [x, y] = [along(frame.width, transformOrigin[0]), along(frame.height, transformOrigin[1])];
  const steps = transform.flatMap(Object.entries).map(([name, value]) => STEPS[name](value));
  return [translation(frame.x + x, frame.y + y), ...steps, translation(-x, -y)].reduce(multiply);
}

export function boundsOf([a, b, c, d, x, y], { width, height }) {
  const corners = [0, width].flatMap((across) => [0, height].map((down) => [across, down]));
  const xs = corners.map(([across, down]) => a * across + c * down + x);
  const ys = corners.map(([across, down]) => b * across + d * down + y);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

export const contains = ({ left, top, right, bottom }, { x, y }) =>
  x >= left && x < right && y >= top && y < bottom;
