import { renderToString } from 'react-dom/server';
import { toast } from 'react-native-melba/dom';
import { Shop } from './Shop';

toast.error("Another request's secret");
process.stdout.write(renderToString(<Shop />));
