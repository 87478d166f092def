import { ask } from '../../api';

globalThis.saveProfile = () => ask('profile');

export { Profile as default } from '../../recipes/screen';
