// What a test on the phone imports as `#phone`.
export * from './user/app.mjs';
export * from './user/devices.mjs';
export * from './user/finger.mjs';
export * from './user/hooks.mjs';
export * from './user/insets.mjs';
export * from './user/inspection.mjs';
export * from './user/reader.mjs';
export * from './user/screen.mjs';
export * from './user/session.mjs';
export * from './user/system.mjs';
export * from './user/typing.mjs';
