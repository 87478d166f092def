// The manual's still pictures. Each `draw` runs in the playground's `?lab` page, once in each
// colour scheme, so it can use only its argument and the page's globals.

const styling = {
  height: 270,
  draw(scheme) {
    const { React, melba, render } = globalThis.lab;
    const { toast, Toaster } = melba;
    const props = { layout: 'list', max: 4, offset: 16, defaults: { duration: 60_000 } };
    render(React.createElement(Toaster, { ...props, tinted: scheme === 'dark' }));
    toast.info('Link copied', { variant: 'pill' });
    toast.warning('Storage is almost full');
    toast.error('Could not save', { action: { label: 'Retry' } });
    toast.success('Saved', 'Your recipe is up to date');
  },
};

const pinned = {
  height: 170,
  draw() {
    const { React, melba, render } = globalThis.lab;
    render(React.createElement(melba.Toaster, { offset: 16 }));
    melba.toast.warning('You are offline', { pinned: true });
    melba.toast.success('Saved', { description: 'It is kept on this device', duration: 60_000 });
  },
};

const inbox = {
  height: 314,
  draw() {
    const { React, melba, render } = globalThis.lab;
    const store = melba.createInbox();
    const add = (minutesAgo, item) =>
      store.add({ ...item, createdAt: Date.now() - minutesAgo * 60_000 });
    add(3000, { type: 'info', title: 'Welcome to the shop', read: true });
    add(130, { type: 'warning', title: 'Your card expires soon' });
    add(5, {
      type: 'success',
      title: 'Your order has shipped',
      description: 'It arrives on Friday',
    });
    render(React.createElement(melba.Inbox, { inbox: store, style: { margin: 16 } }));
  },
};

const countdown = {
  height: 84,
  presses: ['counting'],
  draw() {
    const { React, RN, melba, render } = globalThis.lab;
    const button = (testID) =>
      React.createElement(melba.CountdownButton, { testID, seconds: 30, onPress() {} });
    const style = { flex: 1, flexDirection: 'row', alignItems: 'center', justifyContent: 'center' };
    const row = { style: { ...style, gap: 16 } };
    render(React.createElement(RN.View, row, button('ready'), button('counting')));
  },
};

const island = {
  height: 170,
  draw(scheme) {
    const { React, RN, melba, render } = globalThis.lab;
    const h = React.createElement;
    const phone = {
      height: 400,
      margin: 16,
      borderRadius: 52,
      borderWidth: 8,
      borderColor: '#3a3a3f',
      backgroundColor: scheme === 'dark' ? '#000' : '#fff',
    };
    const cutout = { x: 140, y: 38, width: 120, height: 36 };
    const toaster = h(melba.IslandToaster, { cutout, maxWidth: 330 });
    render(h(React.Fragment, null, h(RN.View, { style: phone }), toaster));
    melba.toast.success('Saved', { description: 'Your recipe is up to date', duration: 60_000 });
  },
};

export const SCENE_WIDTH_PX = 400;
export const SCENES = { styling, pinned, inbox, countdown, island };
