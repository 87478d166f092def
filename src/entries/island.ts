'use client';

export type { Cutout } from '../island/geometry';
export { IslandToaster, type IslandToasterProps } from '../island/IslandToaster';
