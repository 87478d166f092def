import { mountToaster } from './mount';

mountToaster();
