// The recipes call these without importing them. The screens that use a recipe define them.
declare function hideNote(id: string): void;
declare function showNote(id: string): void;
declare function deleteNote(id: string): Promise<unknown>;
declare function saveProfile(): Promise<unknown>;
