// In a browser the Toaster is already above every modal, so there is nothing to redefine.
export {};
