export { environment } from '../../browser/host/environment';
