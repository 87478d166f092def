// Joins still WebP pictures into an animated one. Chromium encodes; this writes only the container.
const FILE_HEADER_SIZE = 12;
const CHUNK_HEADER_SIZE = 8;
const IS_ANIMATED = 0x02;
const WHITE = 0xffffffff;
const LOOP_FOREVER = 0;
const DO_NOT_BLEND = 0x02;

function uint(value, size) {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
}

function chunk(name, ...parts) {
  const body = Buffer.concat(parts);
  const padding = Buffer.alloc(body.length % 2);
  return Buffer.concat([Buffer.from(name), uint(body.length, 4), body, padding]);
}

/** The chunk that holds a lossy picture's pixels, without the colour profile beside it. */
function pixelsOf(still) {
  let start = FILE_HEADER_SIZE;
  while (start < still.length) {
    const size = still.readUInt32LE(start + 4);
    const end = start + CHUNK_HEADER_SIZE + size + (size % 2);
    if (still.toString('ascii', start, start + 4) === 'VP8 ') return still.subarray(start, end);
    start = end;
  }
  throw new Error('A frame is not a lossy WebP picture.');
}

/** @param {{ width: number, height: number, frames: { still: Buffer, ms: number }[] }} film */
export function animatedWebp({ width, height, frames }) {
  const origin = [uint(0, 3), uint(0, 3)];
  const size = [uint(width - 1, 3), uint(height - 1, 3)];
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', uint(IS_ANIMATED, 4), ...size),
    chunk('ANIM', uint(WHITE, 4), uint(LOOP_FOREVER, 2)),
    ...frames.map(({ still, ms }) =>
      chunk('ANMF', ...origin, ...size, uint(ms, 3), uint(DO_NOT_BLEND, 1), pixelsOf(still)),
    ),
  );
}
