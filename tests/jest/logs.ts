/** Warnings and errors. Any that a test has not taken will fail it. */
export const logged: string[] = [];

export const takeLogs = (): string[] => logged.splice(0);

/** The preset's views are classes, so under StrictMode React warns of any natively animated one. */
export function forgiveFindNodeHandle(): void {
  logged.push(
    ...takeLogs().filter((log) => !/deprecated in StrictMode.*findNodeHandle/s.test(log)),
  );
}
