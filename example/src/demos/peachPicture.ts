/** A small PNG, inline so that the playground needs no network. */
export const PEACH_PICTURE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAA8AgMAAABHkjHhAAAADFBMVEX/0Kv5ilvkbUVKjFRC6wYrAAAApklEQVR42s3SOw7CMAwG4FQVCwtTz9NTOEMW9pwiR8lo+RQciZEBybiFpP4rITZUb5/8kGInhKPEqDfwjB4VPe+saCtXn76oPne+O9IVyk/mh0+bU+kcyCJWV74Ed0+rs2tfXXw7UarQTonRkWEcRfliai6Hdvrh3Dw143tFYD9RcF+pe/i0V9i/SPH3iX3ce0AW9ve19HbfIEts9w9nI/vvhOk/xgs1Vo67bpRevAAAAABJRU5ErkJggg==';
