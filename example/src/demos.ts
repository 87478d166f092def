// The demos that both pages show.
import * as addSauce from '../snippets/addSauce';
import * as addThree from '../snippets/addThree';
import * as bake from '../snippets/bake';
import * as boil from '../snippets/boil';
import * as book from '../snippets/book';
import * as burn from '../snippets/burn';
import * as callToTable from '../snippets/callToTable';
import * as confirmCopy from '../snippets/confirmCopy';
import * as cook from '../snippets/cook';
import * as deleteRecipe from '../snippets/deleteRecipe';
import * as discard from '../snippets/discard';
import * as failThrice from '../snippets/failThrice';
import * as inform from '../snippets/inform';
import * as listFlavours from '../snippets/listFlavours';
import * as offerCode from '../snippets/offerCode';
import * as offerReceipt from '../snippets/offerReceipt';
import * as order from '../snippets/order';
import * as pay from '../snippets/pay';
import * as preheat from '../snippets/preheat';
import * as raiseAlarm from '../snippets/raiseAlarm';
import * as save from '../snippets/save';
import * as sendMessage from '../snippets/sendMessage';
import * as serve from '../snippets/serve';
import * as ship from '../snippets/ship';
import * as showBelow from '../snippets/showBelow';
import * as showIcon from '../snippets/showIcon';
import * as showImage from '../snippets/showImage';
import * as showReason from '../snippets/showReason';
import * as showRecipe from '../snippets/showRecipe';
import * as showTimer from '../snippets/showTimer';
import * as stay from '../snippets/stay';
import * as trackOrder from '../snippets/trackOrder';
import * as upload from '../snippets/upload';
import * as warn from '../snippets/warn';
import { demo } from './code/snippet';

export const successDemo = demo('Success', save);
export const promiseDemo = demo('Promise resolves', order);
export const actionDemo = demo('Action', deleteRecipe);
export const stackDemo = demo('Stack of three', trackOrder);
export const burstDemo = demo('Five in a row', serve);
export const pillsDemo = demo('Three pills', listFlavours);

export const typeDemos = [
  demo('Default', boil),
  demo('Description', book),
  successDemo,
  demo('Error', burn),
  demo('Warning', warn),
  demo('Info', inform),
  demo('Loading', preheat),
];

export const progressDemos = [
  promiseDemo,
  demo('Promise rejects', pay),
  demo('Update in place', cook),
  demo('Upload progress', upload),
  demo('Timer bar', showTimer),
];

export const actionDemos = [
  actionDemo,
  demo('Action and cancel', discard),
  demo('Pressable card', offerReceipt),
  demo('Long press', offerCode),
  demo('Close button', stay),
  demo('Close reason', showReason),
];

export const crowdDemos = [
  stackDemo,
  burstDemo,
  pillsDemo,
  demo('Repeat and pulse', addThree),
  demo('Repeat and shake', failThrice),
  demo('Urgent', raiseAlarm),
];

export const lookDemos = [
  demo('Pill', confirmCopy),
  demo('Icon', showIcon),
  demo('Image icon', showImage),
  demo('Two lines at most', showRecipe),
  demo('Accent', addSauce),
  demo('Own position', showBelow),
  demo('Styles', bake),
];

export const inboxDemos = [
  demo('Toast and inbox', ship),
  demo('With an avatar', sendMessage),
  demo('System notification', callToTable),
];
