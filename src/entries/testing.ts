export { recordToasts, resetToasts, type RecordedToast } from '../testing/testHelpers';
