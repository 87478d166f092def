module.exports = { content: ['./App.jsx'], presets: [require('nativewind/preset')] };
