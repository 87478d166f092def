// What the samples in the docs leave to the reader's app.

declare function Home(): import('react').ReactNode;
declare function Checkout(): import('react').ReactNode;
declare function saveProfile(): Promise<{ name: string }>;
declare function sendCode(): Promise<void>;
declare function hideNote(id: string): void;
declare function showNote(id: string): void;
declare function deleteNote(id: string): Promise<void>;
declare function upload(file: string, onProgress: (share: number) => void): Promise<void>;
declare function openOrder(data: unknown): void;

declare function test(name: string, run: () => unknown): void;
declare function afterEach(run: () => unknown): void;
declare function expect(
  value: unknown,
): Record<'toMatchObject' | 'toBeOnTheScreen', (...values: unknown[]) => void>;

// These are not installed here.
declare module 'expo-haptics' {
  export function notificationAsync(type: string): Promise<void>;
  export const NotificationFeedbackType: Record<'Success' | 'Error', string>;
}
declare module 'expo-router' {
  export function Stack(): import('react').ReactNode;
  export const router: { push(path: string): void };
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
