// What the samples in the docs leave to the reader's app.

declare function Checkout(): import('react').ReactNode;
declare function Home(): import('react').ReactNode;
declare function Sent(): import('react').ReactNode;
declare function useTranslation(): { t(key: string): string };
declare function saveProfile(): Promise<{ name: string }>;
declare function sendCode(): Promise<void>;
declare function hideNote(id: string): void;
declare function showNote(id: string): void;
declare function deleteNote(id: string): Promise<void>;
declare function openOrder(data: unknown): void;

declare function test(name: string, run: () => unknown): void;
declare function afterEach(run: () => unknown): void;
declare function expect(
  value: unknown,
): Record<'toMatchObject' | 'toBeOnTheScreen', (...values: unknown[]) => void>;

// These are not installed here.
declare module 'expo-haptics' {
  export function notificationAsync(type: string): Promise<void>;
  export const NotificationFeedbackType: Record<'Success' | 'Warning' | 'Error', string>;
}
declare module 'expo-router' {
  export const Stack: import('react').FC<import('react').PropsWithChildren> & {
    Screen: import('react').FC<{ name: string; options: object }>;
  };
  export const router: { push(path: string): void };
  export { useFocusEffect, useIsFocused } from '@react-navigation/native';
}
declare module 'expo-router/js-tabs' {
  export const Tabs: import('react').FC<{
    screenLayout: import('react').FC<import('react').PropsWithChildren>;
    children: import('react').ReactNode;
  }> & { Screen: typeof import('expo-router').Stack.Screen };
  export { useBottomTabBarHeight } from '@react-navigation/bottom-tabs';
}
declare module '@tanstack/react-query' {
  type Query = { state: { status: string }; isActive(): boolean };
  export type QueryFilters = { type: 'active'; predicate(query: Query): boolean };
  export class QueryCache {
    constructor(config: { onError(error: Error, query: Query): void; onSuccess(): void });
    findAll(filters: QueryFilters): Query[];
  }
  export class MutationCache {
    constructor(config: { onError(error: Error): unknown });
  }
  export class QueryClient {
    constructor(config: { queryCache: QueryCache; mutationCache: MutationCache });
    getQueryCache(): QueryCache;
    refetchQueries(filters: QueryFilters): Promise<void>;
  }
}
declare module 'next/navigation' {
  export function redirect(path: string): never;
  export function unstable_rethrow(error: unknown): void;
}
declare module '@/app/actions' {
  export function savePost(form: FormData): Promise<{ error?: string }>;
}
declare module '@/lib/posts' {
  export function createPost(title: string): Promise<{ id: string }>;
}
declare module 'react-native-reserved-regions' {
  export function ReservedRegionsProvider(
    props: import('react-native').ViewProps,
  ): import('react').ReactNode;
  export function useReservedRegions(): {
    kind: 'division' | 'occlusion';
    frame: Record<'x' | 'y' | 'width' | 'height', number>;
  }[];
}
