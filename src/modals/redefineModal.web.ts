// In a browser, toasts are above every modal as it is.
export {};
