'use client';

export type { Cutout } from './geometry';
export { IslandToaster, type IslandToasterProps } from './IslandToaster';
