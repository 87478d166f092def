export { environment } from '../web/environment';
