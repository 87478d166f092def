import 'react-native-melba/modals';
import { registerRootComponent } from 'expo';
import { App } from './src/App';
import { Lab } from './src/lab/Lab';

registerRootComponent(Lab ?? App);
