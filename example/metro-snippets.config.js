// Gives each file in snippets/ an export named `source` with its own text, so that the page shows
// the very code that it runs. dom/vite.config.mjs does the same for the plain React page.
const { getDefaultConfig } = require('expo/metro-config');

const expo = require(getDefaultConfig(__dirname).transformer.babelTransformerPath);

module.exports = {
  ...expo,
  transform(file) {
    if (!/^snippets[\\/]/.test(file.filename)) return expo.transform(file);
    const src = `${file.src}\nexport const source = ${JSON.stringify(file.src)};`;
    return expo.transform({ ...file, src });
  },
};
