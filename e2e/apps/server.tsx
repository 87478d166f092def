import { renderToString } from 'react-dom/server';
import { toast } from 'react-native-melba/dom';
import { Shop } from './Shop';

function respond(fire?: () => void) {
  fire?.();
  return { html: renderToString(<Shop />), titles: toast.getAll().map(({ title }) => title) };
}

const responses = [respond(() => toast.error("The first request's secret")), respond()];
process.stdout.write(JSON.stringify(responses));
