import { mountToaster } from '../auto/mountToaster';

mountToaster();
