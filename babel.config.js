// For Jest only. The package is built by tsdown, and the playground by Expo.
module.exports = { presets: ['module:@react-native/babel-preset'] };
