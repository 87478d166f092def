'use client';

export { toast, Toaster } from '../../toast/dom/lazy';
export type { ToasterProps } from '../../toast/dom/props';
