'use client';

export { App as default } from '@/samples/LazyApp';
