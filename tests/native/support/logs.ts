/** Warnings and errors. Any that a test has not taken will fail it. */
export const logged: string[] = [];

export const takeLogs = (): string[] => logged.splice(0);
