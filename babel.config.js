// For Jest only. The package is built by scripts/build, and the playground by Expo.
module.exports = { presets: ['module:@react-native/babel-preset'] };
