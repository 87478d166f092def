export const NO_INSETS = { top: 0, bottom: 0, left: 0, right: 0 };

export const DEVICES = {
  island: { width: 393, height: 852, insets: { ...NO_INSETS, top: 59, bottom: 34 } },
  edgeToEdge: { width: 412, height: 915, insets: { ...NO_INSETS, top: 24, bottom: 48 } },
  landscape: { width: 852, height: 393, insets: { top: 0, bottom: 21, left: 59, right: 48 } },
  tablet: { width: 1024, height: 1366, insets: { ...NO_INSETS, top: 24, bottom: 20 }, isPad: true },
  small: { width: 320, height: 568, insets: { ...NO_INSETS, top: 20 }, fontScale: 2 },
};
