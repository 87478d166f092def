/**
 * Takes from Chromium what Safari 15.4 lacks, for `page.addInitScript`. A feature of CSS is given
 * a name that no browser knows, wherever a script hands it over.
 */
export function becomeOldBrowser() {
  const NEWER = /light-dark(?=\()|color-mix(?=\()|linear(?=\()|:dir(?=\()|:modal|:popover-open/g;
  const spoil = (text) => (typeof text === 'string' ? text.replace(NEWER, '$&-unknown') : text);

  function spoilArguments(owner: object, name: string, part: 'value' | 'set' = 'value') {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name)!;
    function spoiled(...args) {
      return descriptor[part].apply(this, args.map(spoil));
    }
    Object.defineProperty(owner, name, { ...descriptor, [part]: spoiled });
  }

  spoilArguments(CSS, 'supports');
  spoilArguments(Node.prototype, 'textContent', 'set');
  spoilArguments(CSSStyleSheet.prototype, 'insertRule');
  spoilArguments(CSSStyleDeclaration.prototype, 'setProperty');
  spoilArguments(CSSStyleDeclaration.prototype, 'cssText', 'set');
  for (const name of ['matches', 'closest']) spoilArguments(Element.prototype, name);
  for (const { prototype } of [Element, Document, DocumentFragment])
    for (const name of ['querySelector', 'querySelectorAll']) spoilArguments(prototype, name);

  for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
    delete HTMLElement.prototype[name];
  for (const { prototype } of [Document, ShadowRoot]) delete prototype.adoptedStyleSheets;
  delete CSSStyleSheet.prototype.replaceSync;
}
