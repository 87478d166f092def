// The animation drivers. Each takes the ms since its first frame, and gives the value and whether it is done.
import { FRAME } from '../clock.mjs';

function frames({ frames: shares, toValue }, from) {
  return (ms) => {
    const index = Math.round(ms / FRAME);
    if (index >= shares.length - 1) return [toValue, true];
    return [from + shares[index] * (toValue - from), false];
  };
}

/** The closed form of a damped spring. The native ones treat any overdamping as critical. */
function spring(config, from) {
  const { stiffness, damping, mass, toValue, initialVelocity } = config;
  const natural = Math.sqrt(stiffness / mass);
  const ratio = damping / (2 * Math.sqrt(stiffness * mass));
  const start = from - toValue;

  function distanceAt(time) {
    if (ratio >= 1) {
      return Math.exp(-natural * time) * (start + (initialVelocity + natural * start) * time);
    }
    const swing = natural * Math.sqrt(1 - ratio ** 2);
    const push = (initialVelocity + ratio * natural * start) / swing;
    const wave = start * Math.cos(swing * time) + push * Math.sin(swing * time);
    return Math.exp(-ratio * natural * time) * wave;
  }

  return (ms) => {
    const time = (ms + FRAME) / 1000;
    const distance = distanceAt(time);
    const speed = (distanceAt(time + 1e-6) - distance) / 1e-6;
    const isAtRest =
      Math.abs(speed) <= config.restSpeedThreshold &&
      Math.abs(distance) <= config.restDisplacementThreshold;
    const isDone = isAtRest || (config.overshootClamping && distance * start < 0);
    return [isDone ? toValue : toValue + distance, isDone];
  };
}

export const DRIVERS = { frames, spring };
