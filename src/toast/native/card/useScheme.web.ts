export { useScheme } from '../../browser/useScheme';
